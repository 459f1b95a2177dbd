export * from './network.ts';
export * from './programs.ts';
export * from './scratch.ts';
