// Why nobody stays above 3/7: a short game against the paper's adversary, with a sentence for each of its moves.
import type { NewGame } from '@squarena/client';
import { formatPercent, type GameState } from '@squarena/core';

/** With this ε the adversary settles for 43.9%, which takes fewer than ten moves. */
export const WALK_THROUGH: NewGame = { mode: 'duel', adversary: 'three-sevenths', epsilon: 0.01, practice: true };

export const CONCLUSION =
  'If you keep the box tight, about 3/4 of the corner that you block is full. One last large square must go beyond that corner, and leaves 3/7. A looser packing only gets there sooner.';

export function explainOffer({ squares, offer, size, area }: GameState): string {
  if (!offer) return '';
  if (squares.length === 0) return 'The box starts at the corner of the two walls. Put this square right into it.';
  const blocked = Math.max(...squares.map(({ x, y, side }) => Math.min(x, y) + side));
  const last = squares.at(-1)!;
  const isLike = (length: number): boolean => Math.abs(offer.side / length - 1) < 1e-9;
  if (isLike(last.side) && last.side < size.width)
    return 'The same size again. It fills one more place, but the squares now form an L, with an empty notch.';
  if (!isLike(size.width))
    return `Your squares block the diagonal, and fill ${formatPercent(area / blocked ** 2)} of a square that far out. This one is sized to profit from that: it fits no hole. Try to keep the box above 44%.`;
  return blocked < size.width
    ? 'This one is as large as the whole box. Put it into the notch, or beside the rest: either way, the box gets new gaps.'
    : 'This one is as large as the whole box. Wherever it goes, the box doubles and is at most half full.';
}
