// What a page needs to show a mistake, why it loses, and what would have won.
import {
  documentOfGame,
  type GameState,
  type GridGame,
  type Position,
  restOfGridGame,
  roundDown,
  type Square,
} from '@squarena/core';
import { findWorry } from './advice.ts';
import { analyzeOfferer, analyzePlacer } from './analysis.ts';
import { fitList } from './fit-list.ts';
import { afterMove, findReason, type Reason } from './reasons.ts';

/** A position that the placer loses, with the adversary to move. */
export interface Loss {
  readonly game: Required<GridGame>;
  readonly reason: Reason;
  /** For a list: a packing of all its squares but the last. */
  readonly fitted: readonly Square[];
}

export type Lesson = {
  /** The index of the square whose move was the mistake. */
  readonly index: number;
  /** The game before that square was offered. */
  readonly before: Required<GridGame>;
} & (
  | {
      readonly seat: 'placer';
      /** It is missing if the placer gave up. */
      readonly played?: Square;
      readonly loss?: Loss;
      readonly side: number;
      readonly winning: readonly Position[];
      /** The loss's list, or after giving up the list to worry about, fitted around the first winning position. */
      readonly fitted: readonly Square[];
    }
  | {
      readonly seat: 'offerer';
      /** The offer that failed, where it is safe. It is missing if the offerer gave up. */
      readonly reply?: Square;
      /** A side that would have won, and why. */
      readonly side: number;
      readonly loss?: Loss;
    }
);

export function explainLoss(game: Required<GridGame>, steps?: number): Loss | undefined {
  const reason = findReason(game, steps);
  return reason && { game, reason, fitted: 'list' in reason ? fitList(game, reason.list.slice(0, -1))! : [] };
}

/** The seat's first mistake, if it has made one. A game that has not ended counts as given up at this turn. */
export function findLesson(state: GameState, seat: 'placer' | 'offerer', steps?: number): Lesson | undefined {
  const packing = { ...documentOfGame(state), rejected: state.offer ? [state.offer] : [] };
  const analysis = (seat === 'placer' ? analyzePlacer : analyzeOfferer)(packing, steps);
  const index = analysis.firstMistake;
  if (index === null) return undefined;
  const squares = state.squares.slice(0, index).map((square) => ({ ...square, ...roundDown(square) }));
  const before = restOfGridGame({ ...state, squares, offer: null });
  const played = state.squares[index];
  const sent = played ?? state.offer;
  if (!('safe' in analysis)) {
    const loss = explainLoss(before, steps);
    const side = !loss ? analysis.better!.side : 'list' in loss.reason ? loss.reason.list[0]! : loss.reason.offer;
    const reply = analysis.reason ? { ...analysis.reason.reply, side: sent!.side } : undefined;
    return { seat: 'offerer', index, before, reply, side, loss };
  }
  const { side } = sent!;
  const loss = played && explainLoss(afterMove(before, roundDown(played)), steps);
  const listOfLoss = loss && 'list' in loss.reason ? loss.reason.list : [];
  const list = played ? listOfLoss : (findWorry({ ...state, squares }, steps) ?? []);
  const fitted = fitList(afterMove(before, { ...analysis.better!, side }), list)!;
  return { seat: 'placer', index, before, played, loss, side, winning: analysis.safe, fitted };
}
