export * from './benchmark-run.ts';
export * from './cases.ts';
export * from './plan.ts';
export * from './report.ts';
export * from './run-result.ts';
export * from './statistics.ts';
