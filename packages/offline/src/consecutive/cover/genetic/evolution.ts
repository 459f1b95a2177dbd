// Balogh, Dósa, Hvattum, Olaj, Szalkai and Tuza, "Covering a square with consecutive squares" (2025), section 4.1:
// a hybrid genetic search for the fewest bare cells on a board of a given side. It guarantees nothing.
//
// Departures: the local search tries each square for reinsertion before it gives up, where the paper selects one.
// Tournaments go by quality alone. Children whose score is taken are dropped, so a population may never fill up; a
// restart therefore follows a number of children that bring no gain, where the paper counts reductions.
import type { Random } from '@squarena/core';
import type { Contest } from '../../contest.ts';
import { type Layout, squareOf } from '../../layout.ts';
import { Board, type Solution } from './board.ts';
import { POPULATION_SIZE, Population } from './population.ts';

const GREEDY_STARTS = 5;
const MOST_CHILDREN_WITHOUT_GAIN = 600;

/** Evolves a cover for one side after another. */
export function evolveCovers(contest: Contest): void {
  while (contest.wants(contest.next)) {
    const side = contest.next;
    const layout = evolveCover(contest.terms.n, side, contest.random, () => contest.wants(side));
    if (layout) contest.offer(layout);
  }
}

function evolveCover(n: number, size: number, random: Random, isWanted: () => boolean): Layout | null {
  const board = new Board(n, size, random);
  for (const { xs, ys, bare } of solutionsOn(board, random, isWanted)) {
    if (bare === 0) {
      const squares = Array.from({ length: n }, (_, at) => ({ x: xs[n - at]!, y: ys[n - at]!, side: n - at }));
      return { container: squareOf(size), squares };
    }
    if (!isWanted()) break;
  }
  return null;
}

/** Every solution that the search makes, without end. */
function* solutionsOn(board: Board, random: Random, isWanted: () => boolean): Generator<Solution> {
  let survivor: Solution | undefined;
  for (;;) {
    const population = new Population();
    if (survivor) population.add(survivor);
    for (let count = survivor ? 1 : 0; count < POPULATION_SIZE; count++) {
      if (!survivor && count < GREEDY_STARTS) layGreedily(board, count);
      else layAtRandom(board, random, survivor ? 0 : 4);
      const solution = board.improve(isWanted);
      population.add(solution);
      yield solution;
    }
    for (let withoutGain = 0; withoutGain < MOST_CHILDREN_WITHOUT_GAIN; ) {
      const parents = [population.select(random), population.select(random)];
      const choices = Array.from({ length: board.n + 1 }, () => Number(random() < 0.5));
      for (const sibling of [0, 1]) {
        layFromParents(board, (side) => parents[choices[side] === sibling ? 0 : 1]!);
        const child = board.improve(isWanted);
        withoutGain = child.bare < population.best.bare ? 0 : withoutGain + 1;
        population.add(child);
        yield child;
      }
      population.reduceIfFull();
    }
    survivor = population.best;
  }
}

/** Lays the squares from the largest down, but moves the first `postponed` of them to the end. */
function layGreedily(board: Board, postponed: number): void {
  board.clear();
  for (let at = 0; at < board.n; at++) board.putBest(board.n - ((at + postponed) % board.n), 'first');
}

/** Lays the squares at random, with the `cornered` largest ones in the corners. */
function layAtRandom(board: Board, random: Random, cornered: number): void {
  const { n, size } = board;
  board.clear();
  const corners = [0, 1, 2, 3].slice(0, cornered);
  for (let side = n; side > 0; side--) {
    const last = size - side;
    const [corner] = corners.splice(Math.floor(random() * corners.length), 1);
    if (corner !== undefined) board.put(side, (corner % 2) * last, Math.floor(corner / 2) * last);
    else board.put(side, Math.floor(random() * (last + 1)), Math.floor(random() * (last + 1)));
  }
}

function layFromParents(board: Board, parentOf: (side: number) => Solution): void {
  board.clear();
  for (let side = board.n; side > 0; side--) board.put(side, parentOf(side).xs[side]!, parentOf(side).ys[side]!);
}
