// The grid solver from a cold start, and how long `perfect` takes over a move.
import { type GameState, type GridGame, type GridPosition, type Position, seededRandom } from '@squarena/core';
import { choosePerfectSide, GridSolver, solveGrid } from '@squarena/grid';
import { playOut, startState } from '@squarena/levels/players';
import { medianSeconds, percentile } from './measure.ts';
import { judge, printMachine, printTable } from './report.ts';
import { forget, timed } from './solver-timing.ts';

const BOARDS: readonly GridPosition[] = [
  { container: 6, sides: [1, 2, 3] },
  { container: 7, sides: [2, 3] },
  { container: 8, sides: [2, 3] },
  { container: 9, sides: [2, 3, 4] },
  { container: 10, sides: [2, 3, 4] },
  { container: 11, sides: [2, 3, 5] },
  { container: 12, sides: [3, 4, 5] },
  { container: 12, sides: [2, 3, 4, 5] },
  { container: 14, sides: [3, 4, 5, 6] },
  { container: 16, sides: [4, 5, 6, 7] },
];
const GAMES = 20;

function coldSeconds(work: () => unknown): number {
  return medianSeconds(() => {
    forget();
    work();
  }, 3);
}

/** Each game starts cold, against a player who takes one of the five roomiest positions at random. */
function moveMilliseconds(game: GridGame): number[] {
  return Array.from({ length: GAMES }).flatMap((_, seed) => {
    forget();
    const random = seededRandom(seed);
    const milliseconds: number[] = [];
    const placer = ({ squares, offer }: GameState): Position => {
      const roomiest = new GridSolver({ ...game, squares }).positions(offer!.side).slice(0, 5);
      return roomiest[Math.floor(random() * roomiest.length)]!;
    };
    playOut(
      startState(game),
      placer,
      timed(milliseconds, (state) => choosePerfectSide(state, seed)),
    );
    return milliseconds;
  });
}

printMachine();
const rows = BOARDS.map((board) => {
  const value = coldSeconds(() => new GridSolver(board).value());
  const whole = coldSeconds(() => solveGrid(board));
  const budget = new GridSolver(board).value();
  return { board, budget, value, whole, moves: moveMilliseconds({ ...board, budget }) };
});
printTable(
  [
    'Board',
    'Sides',
    'Value',
    'Seconds for the value',
    'With all safe positions',
    'Median move, ms',
    'Slowest move, ms',
  ],
  rows.map(({ board, budget, value, whole, moves }) => [
    board.container,
    board.sides.join(', '),
    budget,
    value.toFixed(3),
    whole.toFixed(3),
    percentile(moves, 0.5).toFixed(1),
    percentile(moves, 1).toFixed(0),
  ]),
);
console.log(`Most boards within a second: ${judge(rows.filter(({ whole }) => whole <= 1).length > rows.length / 2)}`);
console.log(`Each within 30 seconds: ${judge(rows.every(({ whole }) => whole <= 30))}`);
