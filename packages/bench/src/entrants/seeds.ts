import { FIRST_TRAINING_SEED, MAX_SEED, randomFrom, seededRandom } from '@squarena/core';

/** Each case draws from its own random stream. Otherwise two cases would be correlated, but counted as independent. */
export function seedOfRun(caseName: string, seed: number, run: number): number {
  const stream = [...caseName].reduce((hash, letter) => (Math.imul(hash, 31) + letter.codePointAt(0)!) | 0, 0);
  return Math.floor(seededRandom(seed, Math.imul(stream, 65_599) + run)() * MAX_SEED);
}

/** The seed that a placer gets for its own choices. No sequence and no adversary draws from its stream, in any case. */
export function seedOfPlacer(seed: number, run = 0): number {
  return seedOfRun('the placer', seed, run);
}

/** The seed of one episode in one slot of a training environment. No run of a benchmark has it, under any `--seed`. */
export function seedOfEpisode(seed: number, slot: number, episode: number): number {
  return FIRST_TRAINING_SEED + Math.floor(randomFrom(seed, slot, episode)() * FIRST_TRAINING_SEED);
}
