import { describePosition } from '../symmetry.ts';
import type { SeatedGame } from './puzzle.ts';

/** Without vowels an id spells no word, and without 0, 1 and l it is easy to read out. */
const ALPHABET = '23456789bcdfghjkmnpqrstvwxz';
export const ID_LENGTH = 6;

/** The FNV-1a hash of a game, which is the same for its turns and mirror images. */
export function identifyPuzzle(game: SeatedGame): string {
  let hash = 0x811c9dc5;
  for (const letter of `${game.seat} ${game.budget} ${describePosition(game)}`)
    hash = Math.imul(hash ^ letter.charCodeAt(0), 0x01000193) >>> 0;
  return Array.from(
    { length: ID_LENGTH },
    (_, place) => ALPHABET[Math.floor(hash / ALPHABET.length ** place) % ALPHABET.length],
  ).join('');
}
