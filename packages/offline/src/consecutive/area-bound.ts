import type { Problem } from './layout.ts';

/** A_n = 1² + … + n², which is exact while it is below 2^53. */
export function totalArea(n: number): number {
  return Number(exactArea(n));
}

/** With N = √A_n, no packing has a side below ⌈N⌉, and no cover has one above ⌊N⌋. */
export function areaBound(problem: Problem, n: number): number {
  const area = exactArea(n);
  let root = BigInt(Math.floor(Math.sqrt(Number(area))) + 1);
  while (root * root > area) root--;
  return Number(problem === 'pack' && root * root < area ? root + 1n : root);
}

function exactArea(n: number): bigint {
  const whole = BigInt(n);
  return (whole * (whole + 1n) * (2n * whole + 1n)) / 6n;
}
