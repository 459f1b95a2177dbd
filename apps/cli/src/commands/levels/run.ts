import { LEVELS } from '@squarena/levels';
import { writeJson } from '../../output/stdout.ts';
import { table } from '../../output/table.ts';
import type { Format } from '../../usage.ts';

export function levels({ format }: { format: Format }): void {
  const rows = LEVELS.map(({ id, seat, container, sides, budget, squares, grade, reasonLength }) =>
    [id, seat, container, sides, budget, squares.length, grade.moves, grade.lookAhead, reasonLength].map(String),
  );
  const header = ['ID', 'SEAT', 'BOARD', 'SIDES', 'BUDGET', 'GIVEN', 'MOVES', 'LOOK-AHEAD', 'REASON'];
  if (format === 'json') writeJson(LEVELS);
  else process.stdout.write(table([header, ...rows]));
}
