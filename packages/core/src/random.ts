import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { mersenne } from 'pure-rand/generator/mersenne';
import { InputError } from './input-error.ts';

export const MAX_SEED = 2 ** 32 - 1;

/** Uniform numbers in [0, 1). */
export type Random = () => number;

/** The Mersenne Twister, because its first outputs for neighbouring seeds are unrelated. */
export function seededRandom(seed: number): Random {
  if (!Number.isInteger(seed) || seed < 0 || seed > MAX_SEED) {
    throw new InputError(`a seed is a whole number from 0 to ${MAX_SEED}, not ${seed}`);
  }
  const generator = mersenne(seed);
  return () => uniformFloat64(generator);
}
