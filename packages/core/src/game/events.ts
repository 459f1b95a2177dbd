import type { Container } from '../geometry.ts';
import type { PlacedSquare } from '../packing/document.ts';
import type { Refusal } from '../referee/refusal.ts';

export type GameName = 'growth' | 'budget' | 'survival' | 'grid';

export interface Offer {
  readonly index: number;
  readonly side: number;
}

export interface StartEvent {
  readonly type: 'start';
  readonly game: GameName;
  readonly container: Container;
  /** The most area that may be offered: a fraction of the container, or in a `grid` game a number of cells. */
  readonly budget?: number;
  /** In a `grid` game, the sides that may be offered. */
  readonly sides?: readonly number[];
  /** In a `grid` game, the squares that are on the board already. */
  readonly squares?: readonly PlacedSquare[];
}

/** Picks the event's fields from a game's setup or settings. */
export function startEvent({ game, container, budget, sides, squares }: Omit<StartEvent, 'type'>): StartEvent {
  return { type: 'start', game, container, budget, ...(sides && { sides, squares }) };
}

export interface SquareEvent extends Offer {
  readonly type: 'square';
}

export interface PlacedEvent {
  readonly type: 'placed';
  readonly square: PlacedSquare;
}

/** An illegal move that the player may try again. */
export interface RefusedEvent {
  readonly type: 'refused';
  readonly index: number;
  readonly refusal: Refusal;
  readonly reason: string;
}

/** The last square was taken back, and is on offer again. Only practice games allow this. */
export interface UndoneEvent {
  readonly type: 'undone';
  /** Set when the offerer in a grid game took the square back, so that it is no longer on offer. */
  readonly withOffer?: true;
}

/**
 * `finished`: the source had no more to offer. `resigned`: the player gave up, or had no legal move.
 * `forfeit`: the player broke a rule. `abandoned`: nobody moved for too long.
 */
export type Outcome = 'finished' | 'resigned' | 'forfeit' | 'abandoned';

export interface EndEvent {
  readonly type: 'end';
  readonly outcome: Outcome;
  readonly reason: string;
  /** The container's side divided by the best offline side, if the adversary knows that side. */
  readonly sideRatio?: number;
}

export type GameEvent = StartEvent | SquareEvent | PlacedEvent | RefusedEvent | UndoneEvent | EndEvent;
