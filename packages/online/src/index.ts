export * from './adversaries/entry.ts';
export * from './adversaries/registry.ts';
export * from './adversaries/tightest-reply.ts';
export type { AlgorithmEntry, ContainerKind, Guarantee } from './algorithms/entry.ts';
export * from './algorithms/registry.ts';
export * from './worst-case/search.ts';
