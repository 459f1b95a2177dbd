import { type OnlineAlgorithm, type Position, type Square, UNIT_SQUARE } from '@squarena/core';
import { FreeSpace } from '@squarena/space';
import type { AlgorithmEntry } from '../../algorithms/entry.ts';
import { type Greedy, greedy } from '../../algorithms/greedy/index.ts';
import { algorithmsFor } from '../../algorithms/registry.ts';
import { replayAlgorithm } from '../../algorithms/resume.ts';
import type { Run } from '../../worst-case/runs.ts';
import { followHabit, HABITS } from './habits.ts';

/** Plans use nothing smaller, so a model may forget narrower holes. */
export const LEAST_SIDE = 1 / 50;

/** A guess at how the player plays. `create` makes a fresh copy of that player, on the board as it is now. */
export interface Model {
  readonly create: () => OnlineAlgorithm;
  readonly explainsEveryMove: boolean;
  /** Whether more squares of the opening would tell nothing new. */
  readonly isIdentified?: boolean;
  /** The most squares that a plan against it may have. */
  readonly longestPlan: number;
  /** A sequence that is known to break it on an empty board. */
  readonly worstKnown?: readonly Run[];
  /** What it costs to try this many squares on it. */
  measureWork(squares: number): number;
}

/** An algorithm with a guarantee takes many squares to break, but each is quick to try. */
const LONGEST_PLAN = { searching: 24, shelving: 100 };
/** On a board with more squares than this, a player that searches takes longer for each square. */
const EASY_SQUARES = 8;
/** The player is assumed to follow a habit once it explains this share of the moves. */
const HABITUAL_SHARE = 0.75;
const POSITION_TOLERANCE = 1e-9;

/**
 * Guesses the player: a registered algorithm that would have made every move so far, or a habit that explains most of
 * them, or else `greedy`.
 */
export function guessModel(squares: readonly Square[], board: Greedy, budget: number): Model {
  const match = findMatchingAlgorithm(squares, budget);
  // The squares on the board take the place of the tiny squares that start the known worst case.
  const known = match?.worstKnown?.map(([count, side]) => ({ count, side }));
  const worstKnown = known?.slice(squares.length > 0 ? known.findIndex(({ side }) => side >= LEAST_SIDE) : 0);
  if (match && match !== greedy) {
    const measureWork = (tried: number): number => EASY_SQUARES + (squares.length + tried) / EASY_SQUARES;
    const create = (): OnlineAlgorithm => replayAlgorithm(match, UNIT_SQUARE, squares)!;
    return { create, explainsEveryMove: true, longestPlan: LONGEST_PLAN.shelving, worstKnown, measureWork };
  }
  const count = squares.filter(({ side }) => side >= LEAST_SIDE).length;
  const measureWork = (tried: number): number =>
    tried * Math.max(1, (count + tried) / EASY_SQUARES) + count / EASY_SQUARES;
  const isIdentified = match === greedy && squares.length >= 3;
  const likeGreedy = {
    create: () => board.fork(LEAST_SIDE),
    explainsEveryMove: match === greedy,
    isIdentified,
    worstKnown,
  };
  return {
    ...(match ? likeGreedy : (guessHabit(squares) ?? likeGreedy)),
    longestPlan: LONGEST_PLAN.searching,
    measureWork,
  };
}

/**
 * Finds an algorithm that would have made every move so far. `hybrid` can open as `brubach` does, so among algorithms
 * with a guarantee it prefers one whose known worst case is within the budget.
 */
function findMatchingAlgorithm(squares: readonly Square[], budget: number): AlgorithmEntry | undefined {
  const explains = (entry: AlgorithmEntry): boolean => replayAlgorithm(entry, UNIT_SQUARE, squares) !== null;
  const isBeatable = ({ guarantee, worstKnown = [] }: AlgorithmEntry): boolean =>
    guarantee !== null && worstKnown.reduce((area, [count, side]) => area + count * side * side, 0) < budget;
  const entries = algorithmsFor(UNIT_SQUARE);
  const first = [greedy, ...entries].find(explains);
  return (first?.guarantee && entries.filter(isBeatable).find(explains)) || first;
}

function guessHabit(squares: readonly Square[]): Pick<Model, 'create' | 'explainsEveryMove'> | null {
  const space = FreeSpace.around(UNIT_SQUARE, []);
  const explained = HABITS.map(() => 0);
  for (const square of squares) {
    for (const [at, habit] of HABITS.entries())
      if (isAt(square, followHabit(habit, space, square.side))) explained[at]!++;
    space.occupy(square.x, square.y, square.side);
  }
  const most = Math.max(...explained);
  if (most < HABITUAL_SHARE * squares.length) return null;
  const habit = HABITS[explained.indexOf(most)]!;
  const create = (): OnlineAlgorithm => {
    const copy = space.copy(LEAST_SIDE);
    return {
      place(side: number): Position | null {
        const corner = followHabit(habit, copy, side);
        if (corner) copy.occupy(corner.x, corner.y, side);
        return corner;
      },
      capacity: () => copy.capacity(),
    };
  };
  return { create, explainsEveryMove: most === squares.length };
}

function isAt({ x, y }: Square, position: Position | null): boolean {
  return (
    position !== null && Math.abs(position.x - x) < POSITION_TOLERANCE && Math.abs(position.y - y) < POSITION_TOLERANCE
  );
}
