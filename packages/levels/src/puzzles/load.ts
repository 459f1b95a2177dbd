import { InputError, quote } from '@squarena/core';
import { decodePuzzle, decodeRatings, namePart, type PuzzleFile, RATINGS_FILE } from './files.ts';
import type { RatedPuzzle } from './puzzle.ts';

let firstRatings: ReadonlyMap<string, number> | undefined;

/** The first rating of every puzzle by its id, the lowest first. It loads no puzzle. */
export async function loadPuzzleRatings(): Promise<ReadonlyMap<string, number>> {
  firstRatings ??= decodeRatings(await loadFile(RATINGS_FILE));
  return firstRatings;
}

export async function loadPuzzle(id: string): Promise<RatedPuzzle> {
  const rating = (await loadPuzzleRatings()).get(id);
  if (rating === undefined) throw new InputError(`there is no puzzle ${quote(id)}`);
  return decodePuzzle(await loadFile(namePart(id)), id, rating);
}

/** Every puzzle, the easiest first. */
export async function loadAllPuzzles(): Promise<RatedPuzzle[]> {
  const ratings = [...(await loadPuzzleRatings())];
  const names = [...new Set(ratings.map(([id]) => namePart(id)))];
  const parts = new Map(await Promise.all(names.map(async (name) => [name, await loadFile(name)] as const)));
  return ratings.map(([id, rating]) => decodePuzzle(parts.get(namePart(id))!, id, rating));
}

async function loadFile(name: string): Promise<PuzzleFile> {
  // Vite and esbuild turn each file that fits this pattern into a script. So the import must not ask for the type JSON.
  return (await import(`./data/${name}.json`)).default;
}
