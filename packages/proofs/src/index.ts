export * from './check.ts';
export * from './format.ts';
export * from './search.ts';
