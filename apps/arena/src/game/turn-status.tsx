import type { GameView } from '@squarena/client';
import { formatNumber, type Square } from '@squarena/core';
import type { JSX } from 'preact';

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
  const waiting = info[offer ? 'placer' : 'offerer']
    ? offer
      ? 'Waiting for its place…'
      : 'The next square is being chosen…'
    : 'Waiting for an opponent…';
  return (
    <p role="status">
      {last && (
        <span class="spoken">
          Square {last.index} was placed at {at(last)}.{' '}
        </span>
      )}
      {offer && (
        <b>
          Square {offer.index} has side {formatNumber(offer.side, 4)}.{' '}
        </b>
      )}
      {isMyTurn ? (offer ? 'Your move.' : 'Choose the next square.') : waiting}
      {ghost && <span class="spoken"> It is held at {at(ghost)}.</span>}
    </p>
  );
}
