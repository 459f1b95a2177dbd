export * from './adversaries/entry.ts';
export * from './adversaries/registry.ts';
export * from './adversaries/tightest-reply.ts';
export * from './algorithms/entry.ts';
export * from './algorithms/registry.ts';
