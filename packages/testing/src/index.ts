export { afterFile } from './cleanup.ts';
export * from './network.ts';
export { freePort } from './postgres.js';
export * from './programs.ts';
export * from './scratch.ts';
