export * from './edges.ts';
export * from './enlarge.ts';
export * from './free-space.ts';
export * from './hole.ts';
export * from './hole-index.ts';
export * from './rectangle-tree.ts';
export { classifySize } from './size-buckets.ts';
export * from './skyline.ts';
export * from './slack.ts';
