export * from './brute-force.ts';
export * from './positions.ts';
