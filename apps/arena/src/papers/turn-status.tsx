import type { GameView } from '@squarena/client';
import { formatNumber, type Square } from '@squarena/core';
import type { JSX } from 'preact';
import { formatSide } from '../ui/words.ts';

/** Whose turn it is. A screen reader is also told where the last square went, and where the ghost is. */
export function TurnStatus({
  view: { state, info },
  isMyTurn,
  ghost,
}: {
  view: GameView;
  isMyTurn: boolean;
  ghost: Square | null;
}): JSX.Element {
  const { offer, squares } = state;
  const last = squares.at(-1);
  const at = ({ x, y }: Square): string => `${formatNumber(x, 4)}, ${formatNumber(y, 4)}`;
  const square = offer && `square of side ${formatSide(offer.side)}`;
  const waiting = !info[offer ? 'placer' : 'offerer']
    ? 'Waiting for an opponent…'
    : offer
      ? `A ${square} is being placed…`
      : 'The adversary is choosing…';
  return (
    <p role="status">
      {last && <span class="spoken">The last square went to {at(last)}. </span>}
      <small>Move {squares.length + 1}</small>{' '}
      <b>{isMyTurn ? (offer ? `Place this ${square}` : 'Choose the next square') : waiting}</b>
      {ghost && <span class="spoken">. It is held at {at(ghost)}.</span>}
    </p>
  );
}
