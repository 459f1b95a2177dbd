import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { mersenne } from 'pure-rand/generator/mersenne';
import { InputError } from './input-error.ts';

export const MAX_SEED = 2 ** 32 - 1;

/** Uniform numbers in [0, 1). */
export type Random = () => number;

/** An odd multiplier that takes the streams of neighbouring seeds far apart. */
const STREAM_STRIDE = 0x9e3779b1;

/**
 * Uses the Mersenne Twister, because its first outputs for neighbouring seeds are unrelated. One seed has many
 * `stream`s, for work that must not depend on the numbers that were drawn before it.
 */
export function seededRandom(seed: number, stream = 0): Random {
  if (!Number.isInteger(seed) || seed < 0 || seed > MAX_SEED) {
    throw new InputError(`a seed is a whole number from 0 to ${MAX_SEED}, not ${seed}`);
  }
  const generator = mersenne((seed + Math.imul(stream, STREAM_STRIDE)) >>> 0);
  return () => uniformFloat64(generator);
}
