import { type OperatorFunction, scan } from 'rxjs';
import { type Container, densityOf, grownSide, type Size } from '../geometry.ts';
import { breakingAreaOf, DOCUMENT_FORMAT, type PackingDocument, type PlacedSquare } from '../packing/document.ts';
import type { EndEvent, GameEvent, GameName, Offer, RefusedEvent, StartEvent } from './events.ts';

/** Everything that a game's events have said so far. */
export interface GameState {
  readonly game: GameName;
  readonly container: Container;
  readonly budget?: number;
  /** In a `grid` game, the sides that may be offered. */
  readonly sides?: readonly number[];
  /** In a `grid` game, how many of `squares` were there at the start. */
  readonly given?: number;
  /** The container as it is now. */
  readonly size: Size;
  readonly squares: readonly PlacedSquare[];
  readonly area: number;
  readonly density: number;
  /** The lowest density after any move; null before the first. */
  readonly minDensity: number | null;
  /** The square that waits to be placed. After the game has ended, it is the square that was not placed. */
  readonly offer: Offer | null;
  /** The last illegal try at placing `offer`. */
  readonly refused: RefusedEvent | null;
  readonly end: EndEvent | null;
}

/** The state after each event. */
export function foldGame(): OperatorFunction<GameEvent, GameState> {
  return scan<GameEvent, GameState, null>(applyEvent, null);
}

export function applyEvent(state: GameState | null, event: GameEvent): GameState {
  if (event.type === 'start') return withSquares(emptyState(event, event.squares?.length), event.squares ?? []);
  if (!state) throw new Error(`a game must begin with a start event, not "${event.type}"`);
  switch (event.type) {
    case 'square':
      return { ...state, offer: { index: event.index, side: event.side } };
    case 'placed':
      return withSquares(state, [event.square]);
    case 'refused':
      return { ...state, refused: event };
    case 'undone': {
      const { index, side } = state.squares.at(-1)!;
      return {
        ...withSquares(emptyState(state, state.given), state.squares.slice(0, -1)),
        offer: event.withOffer ? null : { index, side },
      };
    }
    case 'end':
      return { ...state, end: event };
  }
}

/** The packing document of a game, which is also its replay. */
export function documentOfGame(state: GameState): PackingDocument {
  const { game, size, squares, area, density, minDensity, offer, end } = state;
  const rejected = end ? offer : null;
  return {
    format: DOCUMENT_FORMAT,
    kind: 'packing',
    container: size,
    squares,
    rejected: rejected ? [rejected] : [],
    density,
    game,
    budget: state.budget,
    sides: state.sides,
    given: state.given,
    minDensity: state.container === 'dynamic' ? (minDensity ?? 0) : undefined,
    breakingArea: rejected && state.container !== 'dynamic' ? breakingAreaOf(area, rejected.side, size) : undefined,
    outcome: end?.outcome,
    reason: end?.reason,
    sideRatio: end?.sideRatio,
  };
}

function emptyState({ game, container, budget, sides }: Omit<StartEvent, 'type'>, given = 0): GameState {
  const size = container === 'dynamic' ? { width: 0, height: 0 } : container;
  return {
    game,
    container,
    budget,
    ...(sides && { sides, given }),
    size,
    squares: [],
    area: 0,
    density: 0,
    minDensity: null,
    offer: null,
    refused: null,
    end: null,
  };
}

function withSquares(state: GameState, added: readonly PlacedSquare[]): GameState {
  let { size, area, density, minDensity } = state;
  for (const { x, y, side } of added) {
    const grown = grownSide(size.width, x, y, side);
    if (state.container === 'dynamic') size = { width: grown, height: grown };
    area += side * side;
    density = densityOf(area, size);
    minDensity = Math.min(minDensity ?? Infinity, density);
  }
  const squares = state.squares.concat(added);
  return { ...state, size, squares, area, density, minDensity, offer: null, refused: null };
}
