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

/** Fresh copies of what the player is thought to be, on the board as it is. */
export interface Model {
  readonly create: () => OnlineAlgorithm;
  readonly explainsEveryMove: boolean;
  /** Whether more squares of the opening would tell nothing new. */
  readonly isUnmistakable?: boolean;
  /** The most squares that a plan against it may have. */
  readonly longestPlan: number;
  /** A sequence that is known to break it on an empty board. */
  readonly worstKnown?: readonly Run[];
  /** What it costs to try this many squares on it. */
  weigh(squares: number): number;
}

/** An algorithm with a guarantee takes many squares to break, but each is quick to try. */
const LONGEST_PLAN = { searching: 24, shelving: 100 };
/** On a board with more squares than this, a player that searches takes longer over each. */
const EASY_SQUARES = 8;
/** A habit is taken for the player's once it explains this part of their moves. */
const HABITUAL_SHARE = 0.75;
const SAME = 1e-9;

/** A registered algorithm that would have made every move so far, or a habit that explains most, or else `greedy`. */
export function guessModel(squares: readonly Square[], board: Greedy, budget: number): Model {
  const suspect = findSuspect(squares, budget);
  // The squares on the board have taken the place of its first tiny ones.
  const known = suspect?.worstKnown?.map(([count, side]) => ({ count, side }));
  const worstKnown = known?.slice(squares.length > 0 ? known.findIndex(({ side }) => side >= LEAST_SIDE) : 0);
  if (suspect && suspect !== greedy) {
    const weigh = (tried: number): number => EASY_SQUARES + (squares.length + tried) / EASY_SQUARES;
    const create = (): OnlineAlgorithm => replayAlgorithm(suspect, UNIT_SQUARE, squares)!;
    return { create, explainsEveryMove: true, longestPlan: LONGEST_PLAN.shelving, worstKnown, weigh };
  }
  const count = squares.filter(({ side }) => side >= LEAST_SIDE).length;
  const weigh = (tried: number): number => tried * Math.max(1, (count + tried) / EASY_SQUARES) + count / EASY_SQUARES;
  const isUnmistakable = suspect === greedy && squares.length >= 3;
  const likeGreedy = {
    create: () => board.fork(LEAST_SIDE),
    explainsEveryMove: suspect === greedy,
    isUnmistakable,
    worstKnown,
  };
  return {
    ...(suspect ? likeGreedy : (guessHabit(squares) ?? likeGreedy)),
    longestPlan: LONGEST_PLAN.searching,
    weigh,
  };
}

/** `hybrid` opens as `brubach` does, so of two such it plans for one that it knows how to beat. */
function findSuspect(squares: readonly Square[], budget: number): AlgorithmEntry | undefined {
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
  return position !== null && Math.abs(position.x - x) < SAME && Math.abs(position.y - y) < SAME;
}
