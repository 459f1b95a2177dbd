import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { mersenne } from 'pure-rand/generator/mersenne';
import { xoroshiro128plusFromState } from 'pure-rand/generator/xoroshiro128plus';
import { InputError } from './input-error.ts';

export const MAX_SEED = 2 ** 32 - 1;
/** Seeds from here up are kept for training. They drive another generator, so they never meet a benchmark's. */
export const FIRST_TRAINING_SEED = 2 ** 52;

/** Uniform numbers in [0, 1). */
export type Random = () => number;

/** An odd multiplier that takes the streams of neighbouring seeds far apart. */
const STREAM_STRIDE = 0x9e3779b1;

/**
 * Uses the Mersenne Twister, because its first outputs for neighbouring seeds are unrelated. One seed has many
 * `stream`s, for work that must not depend on the numbers that were drawn before it.
 */
export function seededRandom(seed: number, stream = 0): Random {
  if (seed >= FIRST_TRAINING_SEED && Number.isSafeInteger(seed)) return randomFrom(seed, seed / 2 ** 32, stream);
  if (!Number.isInteger(seed) || seed < 0 || seed > MAX_SEED) {
    throw new InputError(`a seed is a whole number from 0 to ${MAX_SEED}, not ${seed}`);
  }
  const generator = mersenne((seed + Math.imul(stream, STREAM_STRIDE)) >>> 0);
  return () => uniformFloat64(generator);
}

/** Uniform numbers that depend on three whole numbers of 32 bits. No two triples start from the same state. */
export function randomFrom(first: number, second: number, third: number): Random {
  const state = [first | 0, second | 0, third | 0, STREAM_STRIDE | 0];
  // Each step can be undone, and together they make every bit depend on all three numbers.
  for (let step = 0; step < 12; step++) {
    const word = Math.imul(state[step % 4]! ^ state[(step + 3) % 4]!, 0x85eb_ca6b);
    state[step % 4] = word ^ (word >>> 15);
  }
  const generator = xoroshiro128plusFromState(state);
  return () => uniformFloat64(generator);
}
