export * from './adversaries/entry.ts';
export * from './adversaries/registry.ts';
export * from './adversaries/tightest-reply.ts';
export type { AlgorithmEntry, ContainerKind, Guarantee } from './algorithms/entry.ts';
export * from './algorithms/registry.ts';
export { FreeSpace } from './free-space/free-space.ts';
export * from './worst-case/search.ts';
