export * from './analysis.ts';
export * from './perfect-play.ts';
export * from './solver.ts';
