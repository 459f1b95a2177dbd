import { findByName, InputError } from '@squarena/core';
import { loadAllPuzzles, loadPuzzle, type RatedPuzzle, THEME_IDS } from '@squarena/levels/puzzles';
import { numberFlag } from '../../flags.ts';
import { writeJson } from '../../output/stdout.ts';
import { table } from '../../output/table.ts';
import type { Format } from '../../usage.ts';

interface Flags {
  readonly minRating?: string;
  readonly maxRating?: string;
  readonly theme?: string;
  readonly seat?: RatedPuzzle['seat'];
  readonly format: Format;
}

export async function puzzles(ids: readonly string[], flags: Flags): Promise<void> {
  const isWanted = readFilter(flags);
  const listed = (await (ids.length > 0 ? Promise.all(ids.map(loadPuzzle)) : loadAllPuzzles())).filter(isWanted);
  if (flags.format === 'json') return writeJson(listed);
  const rows = listed.map(({ id, seat, container, sides, budget, squares, rating, themes }) =>
    [id, seat, container, sides, budget, squares.length, rating, themes].map(String),
  );
  process.stdout.write(table([['ID', 'SEAT', 'BOARD', 'SIDES', 'BUDGET', 'GIVEN', 'RATING', 'THEMES'], ...rows]));
}

function readFilter(flags: Flags): (puzzle: RatedPuzzle) => boolean {
  const least = numberFlag('--min-rating', flags.minRating) ?? -Infinity;
  const most = numberFlag('--max-rating', flags.maxRating) ?? Infinity;
  if (least > most) throw new InputError(`--min-rating ${least} is above --max-rating ${most}`);
  const known = THEME_IDS.map((name) => ({ name }));
  const theme = flags.theme === undefined ? undefined : findByName(known, flags.theme, 'theme').name;
  return ({ rating, themes, seat }) =>
    rating >= least && rating <= most && (!theme || themes.includes(theme)) && (!flags.seat || seat === flags.seat);
}
