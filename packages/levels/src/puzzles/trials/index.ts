// What the tests and the benchmark try the puzzles with. The maker uses none of these players.
export * from '../turn.ts';
export * from './habits.ts';
export * from './sampler.ts';
export * from './settle.ts';
