// The format of the files in data/. `ratings` lists the ids by rating. Each other file is a part, which holds the
// puzzles whose ids begin with one letter.
import { ID_LENGTH } from './id.ts';
import type { RatedPuzzle } from './puzzle.ts';
import { THEME_IDS } from './themes.ts';

const VERSION = 1;
/** A length or a coordinate is one digit in this base. */
const BASE = 36;

export const RATINGS_FILE = 'ratings';

export interface PuzzleFile {
  readonly version: number;
  readonly entries: Readonly<Record<string, string>>;
}

export function namePart(id: string): string {
  return `part-${id[0]}`;
}

/** Every file, by its name. */
export function encodeFiles(puzzles: readonly RatedPuzzle[]): Record<string, PuzzleFile> {
  const files: Record<string, { version: number; entries: Record<string, string> }> = {};
  const append = (name: string, key: string | number, text: string): void => {
    files[name] ??= { version: VERSION, entries: {} };
    files[name].entries[key] = (files[name].entries[key] ?? '') + text;
  };
  for (const puzzle of puzzles.toSorted((a, b) => (a.id < b.id ? -1 : 1))) {
    append(RATINGS_FILE, puzzle.rating, puzzle.id);
    append(namePart(puzzle.id), puzzle.id, encodePuzzle(puzzle));
  }
  return files;
}

/** Each id's rating, the lowest first. */
export function decodeRatings(file: PuzzleFile): Map<string, number> {
  return new Map(
    Object.entries(readEntries(file)).flatMap(([rating, ids]) =>
      cut(ids, ID_LENGTH).map((id) => [id, Number(rating)] as const),
    ),
  );
}

export function decodePuzzle(part: PuzzleFile, id: string, rating: number): RatedPuzzle {
  const [seat, board, budget, squares, themes] = readEntries(part)[id]!.split(' ');
  const [container, ...sides] = readDigits(board!);
  return {
    id,
    seat: seat === 'p' ? 'placer' : 'offerer',
    container: container!,
    sides,
    budget: Number(budget),
    squares: cut(squares!, 3)
      .map(readDigits)
      .map(([x, y, side]) => ({ x: x!, y: y!, side: side! })),
    rating,
    themes: readDigits(themes!).map((theme) => THEME_IDS[theme]!),
  };
}

/** "p 723 17 003402 1" is the placer's seat, a board of 7 with sides 2 and 3, the purse, two squares and a theme. */
function encodePuzzle({ seat, container, sides, budget, squares, themes }: RatedPuzzle): string {
  return [
    seat[0],
    writeDigits([container, ...sides]),
    budget,
    writeDigits(squares.flatMap(({ x, y, side }) => [x, y, side])),
    writeDigits(themes.map((theme) => THEME_IDS.indexOf(theme))),
  ].join(' ');
}

function readEntries({ version, entries }: PuzzleFile): PuzzleFile['entries'] {
  if (version !== VERSION) throw new Error(`expected puzzles in format ${VERSION}, not ${version}`);
  return entries;
}

function writeDigits(numbers: readonly number[]): string {
  return numbers.map((number) => number.toString(BASE)).join('');
}

function readDigits(text: string): number[] {
  return [...text].map((digit) => Number.parseInt(digit, BASE));
}

function cut(text: string, length: number): string[] {
  return Array.from({ length: text.length / length }, (_, at) => text.slice(at * length, (at + 1) * length));
}
