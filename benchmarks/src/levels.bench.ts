// How players without look-ahead fare in the levels, and how long `perfect` takes over a move in them.
import { LEVELS } from '@squarena/levels';
import {
  isWonBy,
  OFFERERS,
  PLACERS,
  perfectOfferer,
  perfectPlacer,
  playOut,
  startState,
} from '@squarena/levels/players';
import { percentile } from './measure.ts';
import { judge, printMachine, printTable } from './report.ts';
import { forget, timed } from './solver-timing.ts';

const LESSONS = 6;

printMachine();
const milliseconds: number[] = [];
for (const level of LEVELS) {
  for (const placer of [perfectPlacer, ...Object.values(PLACERS).map(([first]) => first!)]) {
    forget();
    const offerer = perfectOfferer(level.seed);
    if (level.seat === 'placer') playOut(startState(level), placer, timed(milliseconds, offerer));
    else playOut(startState(level), timed(milliseconds, perfectPlacer), offerer);
  }
}
const slowest = percentile(milliseconds, 1);
console.log(
  `perfect: median ${percentile(milliseconds, 0.5).toFixed(1)} ms, slowest ${slowest.toFixed(0)} ms: ${judge(slowest <= 200)}\n`,
);

const rows = Object.entries({ placer: PLACERS, offerer: OFFERERS }).flatMap(([seat, players]) => {
  const levels = LEVELS.slice(LESSONS).filter((level) => level.seat === seat);
  return Object.entries<(typeof PLACERS | typeof OFFERERS)[string]>(players).map(([name, variants]) => {
    const wins = Math.max(...variants.map((player) => levels.filter((level) => isWonBy(level, player)).length));
    return [name, variants.length, `${wins} of ${levels.length}`, judge(wins <= levels.length / 4)];
  });
});
printTable(['Player', 'Variants', 'Most levels won by one', 'At most a quarter'], rows);
