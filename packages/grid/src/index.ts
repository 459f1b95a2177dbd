export * from './analysis.ts';
export * from './fit-list.ts';
export * from './lists.ts';
export * from './perfect-play.ts';
export * from './reasons.ts';
export * from './solver.ts';
