// Checks every puzzle, times the computer's answers, and tries the ratings with players that the maker has not seen.
import { seededRandom } from '@squarena/core';
import { GridSolver, makeMove, startState } from '@squarena/grid';
import { answerPuzzle } from '@squarena/levels/puzzle-play';
import {
  createSampler,
  HABITS,
  listMainLine,
  settleRating,
  startPuzzle,
  walkTurns,
} from '@squarena/levels/puzzle-trials';
import { loadAllPuzzles, type RatedPuzzle, THEMES } from '@squarena/levels/puzzles';
import { percentile } from './measure.ts';
import { judge, printMachine, printTable } from './report.ts';
import { forget, timed } from './solver-timing.ts';

const BANDS = [300, 600, 900, 1200, 1500, 1800, 2100, Infinity];
const EFFORTS = [0, 2, 5, 20];
const RUNS = 40;
const PUZZLES_TO_SETTLE = 40;

const puzzles = await loadAllPuzzles();
printMachine();
printContents();
checkEveryTurn();
timeAnswers();
tryHabits();
await trySamplers();

function percent(part: number, whole: number): string {
  return `${((100 * part) / whole).toFixed(1)}%`;
}

function printContents(): void {
  const describe = (name: string, some: readonly RatedPuzzle[]): (string | number)[] => [
    name,
    some.length,
    some.filter(({ seat }) => seat === 'offerer').length,
    (some.flatMap((puzzle) => listMainLine(startPuzzle(puzzle))).length / some.length).toFixed(1),
    ...Object.keys(THEMES).map((id) => some.filter(({ themes }) => themes.some((theme) => theme === id)).length),
  ];
  const rows = BANDS.slice(0, -1).map((from, at) =>
    describe(
      `from ${from}`,
      puzzles.filter(({ rating }) => rating >= from && rating < BANDS[at + 1]!),
    ),
  );
  printTable(
    ['Rating', 'Puzzles', "Adversary's", 'Moves', ...Object.keys(THEMES)],
    [...rows, describe('all', puzzles)],
  );
}

function checkEveryTurn(): void {
  const counts = { winnable: 0, turns: 0, risky: 0, longest: 0 };
  for (const puzzle of puzzles) {
    let isWinnable = new GridSolver(puzzle).survives(puzzle.budget) === (puzzle.seat === 'placer');
    for (const { turn, number } of walkTurns(startPuzzle(puzzle))) {
      const outcomes = turn.followAll();
      isWinnable &&= outcomes.some((outcome) => outcome !== 'mistake');
      counts.turns++;
      counts.risky += Number(outcomes.includes('mistake'));
      counts.longest = Math.max(counts.longest, number);
    }
    counts.winnable += Number(isWinnable);
  }
  const { winnable, turns, risky, longest } = counts;
  console.log(`Winnable from every turn: ${winnable} of ${puzzles.length}: ${judge(winnable === puzzles.length)}`);
  console.log(`${turns} turns can be reached, and ${percent(risky, turns)} of them allow a mistake.`);
  console.log(`The longest win takes ${longest} moves.\n`);
}

/** Times every answer that is not "mistake", each with a solver that remembers nothing. */
function timeAnswers(): void {
  const times: number[] = [];
  for (const puzzle of puzzles) {
    const answer = timed(times, (state) => answerPuzzle(state, puzzle.seat));
    const states = [...walkTurns(startPuzzle(puzzle))].flatMap(({ turn }) =>
      turn.moves.filter((_, at) => turn.follow(at) !== 'mistake').map((move) => makeMove(turn.state, move)),
    );
    for (const state of puzzle.seat === 'placer' ? [startState(puzzle), ...states] : states) {
      forget();
      answer(state);
    }
  }
  const [median, most, slowest] = [0.5, 0.99, 1].map((fraction) => percentile(times, fraction).toFixed(1));
  console.log(`${times.length} answers: median ${median} ms, 99% within ${most} ms, slowest ${slowest} ms\n`);
}

function tryHabits(): void {
  const upperHalf = puzzles.slice(puzzles.length / 2);
  console.log(`The upper half begins at a rating of ${upperHalf[0]!.rating}.\n`);
  const rows = Object.entries(HABITS).flatMap(([seat, habits]) => {
    const starts = upperHalf.filter((puzzle) => puzzle.seat === seat).map(startPuzzle);
    return Object.entries(habits).map(([name, habit]) => {
      const wins = starts.filter((start) => start.isSolvedBy(habit)).length;
      return [name, `${wins} of ${starts.length}`, percent(wins, starts.length), judge(wins < starts.length / 4)];
    });
  });
  printTable(['Habit', 'Wins in its seat', 'Share', 'Under a quarter'], rows);
}

async function trySamplers(): Promise<void> {
  // Their true order is that of their wins in one set of puzzles, whatever the ratings say.
  const common = puzzles.filter((_, at) => at % 10 === 0).map(startPuzzle);
  const players: { effort: number; wins: number; ratings: number[] }[] = [];
  for (const effort of EFFORTS) {
    const sampler = createSampler(effort, seededRandom(0, effort));
    const ratings: number[] = [];
    for (let run = 1; run <= RUNS; run++) {
      const random = seededRandom(run, effort);
      ratings.push(await settleRating(createSampler(effort, random), PUZZLES_TO_SETTLE, random));
    }
    players.push({ effort, wins: common.filter((start) => start.isSolvedBy(sampler)).length, ratings });
  }
  players.sort((a, b) => a.wins - b.wins);
  printTable(
    ['Effort', `Wins of ${common.length}`, 'Median rating', 'Lowest', 'Highest'],
    players.map(({ effort, wins, ratings }) => [
      effort,
      wins,
      ...[0.5, 0, 1].map((fraction) => Math.round(percentile(ratings, fraction))),
    ]),
  );
  const runs = Array.from({ length: RUNS }, (_, run) => players.map(({ ratings }) => ratings[run]!));
  const ordered = runs.filter((ratings) => ratings.every((rating, at) => at === 0 || rating > ratings[at - 1]!)).length;
  console.log(
    `In their true order after ${PUZZLES_TO_SETTLE} puzzles: ${ordered} of ${RUNS} runs: ${judge(ordered >= 0.95 * RUNS)}`,
  );
}
