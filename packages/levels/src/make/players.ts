// Players who do not look ahead. A level is kept only if it beats them.
import {
  countPurse,
  findLargestFit,
  type GameState,
  type Layout,
  LegalPositions,
  listAffordable,
  listGridPositions,
  measureSnugness,
  type Square,
} from '@squarena/core';
import { startState } from '@squarena/grid';
import { findAlgorithm } from '@squarena/online';
import { findWinner } from '../awards.ts';
import type { Puzzle } from '../levels.ts';
import { reflect } from '../symmetry.ts';
import { type Offerer, type Placer, perfectOfferer, perfectPlacer, playOut, solverFor } from './play.ts';

export { drawMistakes } from './mistakes.ts';
export { perfectOfferer, perfectPlacer, playOut, startState };

/** The cost of placing `square`. `image` is that square on the turned or mirrored board that the player sees. */
type Cost = (image: Square, state: GameState, square: Square) => number;

/** Takes the position of least cost. Among equals it takes the lowest, and then the leftmost, as seen in a mirror. */
function placeBy(cost: Cost, symmetry = 0): Placer {
  return (state) => {
    const { side } = state.offer!;
    const options = listGridPositions(state, side).map((at) => {
      const image = reflect({ ...at, side }, state.size.width, symmetry);
      return { at, image, cost: cost(image, state, { ...at, side }) };
    });
    return options.sort((a, b) => a.cost - b.cost || a.image.y - b.image.y || a.image.x - b.image.x)[0]!.at;
  };
}

function inAllMirrors(cost: Cost): Placer[] {
  return Array.from({ length: 8 }, (_, symmetry) => placeBy(cost, symmetry));
}

function withSquare({ container, squares }: GameState, square: Square): Layout {
  return { container, squares: [...squares, square] };
}

function countRoom(square: Square, state: GameState, sides: readonly number[]): number {
  return sides.reduce((room, side) => room + side * listGridPositions(withSquare(state, square), side).length, 0);
}

const greedy: Placer = ({ container, squares, offer }) =>
  findAlgorithm('greedy').takeOver!(container, squares).place(offer!.side);
const twoCorners = [0, 1].map((symmetry) => placeBy(({ x, y }) => Math.hypot(x, y), symmetry));

/**
 * Each name has its variants: mirror images, or ways to settle ties. "Enter alone" is a player who presses Enter
 * without aiming, and so takes the lowest and then leftmost position.
 */
export const PLACERS: Readonly<Record<string, readonly Placer[]>> = {
  'Enter alone': [placeBy(({ y }) => y)],
  'leave the most room': [
    (state) => solverFor(state).positions(state.offer!.side)[0]!,
    placeBy((_, state, square) => -countRoom(square, state, state.sides!), 3),
  ],
  greedy: [greedy],
  'along a wall': inAllMirrors(({ y }) => y),
  'nearest to a corner': inAllMirrors(({ x, y }) => Math.hypot(x, y)),
  'least x + y from a corner': inAllMirrors(({ x, y }) => x + y),
  'two corners in turn': [0, 1].map((first) => (state) => twoCorners[(state.squares.length + first) % 2]!(state)),
  'the snuggest fit': [0, 3].map((symmetry) =>
    placeBy((_, state, square) => -measureSnugness(state, square), symmetry),
  ),
  'keep the largest hole': [0, 3].map((symmetry) =>
    placeBy((_, state, square) => -findLargestFit(withSquare(state, square)).side, symmetry),
  ),
  'leave the most room for what it can afford': [
    placeBy((_, state, square) => -countRoom(square, state, listAffordable(state))),
  ],
};

/** Takes a side that does not fit when there is one, and otherwise follows its habit. */
function finishing(habit: Offerer): Offerer {
  return (state) =>
    listAffordable(state).find((side) => new LegalPositions(state, side).corners().length === 0) ?? habit(state);
}

const smallest: Offerer = (state) => listAffordable(state)[0]!;
const largest: Offerer = (state) => listAffordable(state).at(-1)!;
/** This offerer keeps enough budget for the largest side for as long as it can. */
const saving: Offerer = (state) =>
  listAffordable(state).findLast((side) => side ** 2 + largest(state) ** 2 <= countPurse(state)) ?? largest(state);

export const OFFERERS: Readonly<Record<string, readonly Offerer[]>> = {
  'always the smallest side': [smallest, finishing(smallest)],
  'always the largest side': [largest, finishing(largest), finishing(saving)],
  'small and large in turn': [0, 1].map((first) =>
    finishing((state) => ((state.squares.length + first) % 2 ? smallest : largest)(state)),
  ),
};

export function isWonBy(puzzle: Omit<Puzzle, 'awards'>, player: Placer | Offerer): boolean {
  const { seat, seed } = puzzle;
  const states =
    seat === 'placer'
      ? playOut(startState(puzzle), player as Placer, perfectOfferer(seed))
      : playOut(startState(puzzle), perfectPlacer, player as Offerer);
  return findWinner(states.at(-1)!) === seat;
}

export function listPlayers(seat: Puzzle['seat']): (Placer | Offerer)[] {
  return Object.values<readonly (Placer | Offerer)[]>(seat === 'placer' ? PLACERS : OFFERERS).flat();
}
