// Which reasons the tempting mistakes get, and how long one takes with nothing remembered. The argument is a seed.
import { type GridGame, seededRandom } from '@squarena/core';
import { explainLoss } from '@squarena/grid';
import { addDays, FIRST_DAY, findDaily, LEVELS } from '@squarena/levels';
import { drawMistakes } from '@squarena/levels/players';
import { loadAllPuzzles } from '@squarena/levels/puzzles';
import { percentile } from './measure.ts';
import { judge, printMachine, printTable } from './report.ts';
import { forget } from './solver-timing.ts';

const LEAST_LISTS = 0.85;
const MOST_MS = 300;

const random = seededRandom(Number(process.argv[2] ?? 2));
const groups: Record<string, readonly (GridGame & { seat: string })[]> = {
  levels: LEVELS,
  'daily boards': Array.from({ length: 120 }, (_, day) => findDaily(addDays(FIRST_DAY, day))),
  puzzles: await loadAllPuzzles(),
};

function measure(game: Required<GridGame>): { length: number; ms: number } {
  forget();
  const start = performance.now();
  const { reason } = explainLoss(game)!;
  return { length: 'list' in reason ? reason.list.length : Infinity, ms: performance.now() - start };
}

printMachine();
printTable(
  ['Tempting mistakes in', 'Count', 'A list of up to 3', 'Any list', 'Median, ms', '95%, ms', 'Slowest, ms', ''],
  Object.entries(groups).map(([name, games]) => {
    const mistakes = games.flatMap((game) => (game.seat === 'placer' ? [...drawMistakes(game, random)] : []));
    const results = mistakes.map(measure);
    const shareUpTo = (most: number): number => results.filter(({ length }) => length <= most).length / results.length;
    const shares = [3, Number.MAX_VALUE].map(shareUpTo);
    const ms = results.map((result) => result.ms);
    const times = [0.5, 0.95, 1].map((fraction) => percentile(ms, fraction));
    return [
      name,
      results.length,
      ...shares.map((share) => `${(100 * share).toFixed(0)}%`),
      ...times.map((time) => time.toFixed(1)),
      judge(shares[1]! >= LEAST_LISTS && times[1]! <= MOST_MS),
    ];
  }),
);
