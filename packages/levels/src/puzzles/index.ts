export * from './choose.ts';
export * from './load.ts';
export type { RatedPuzzle } from './puzzle.ts';
export * from './streak.ts';
export * from './themes.ts';
