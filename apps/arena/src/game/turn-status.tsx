import { countPurse, type GameState, listAffordable } from '@squarena/core';
import type { JSX } from 'preact';
import { describeSquare } from '../board/cells.ts';
import { counted, either, formatPosition, formatSide } from '../ui/words.ts';
import type { Seat } from './use-seat.ts';

/** Whose turn it is. A screen reader is also told where the last square went, and what the purse can buy. */
export function TurnStatus({ state, seat }: { state: GameState; seat: Seat }): JSX.Element {
  const isSnug = seat.landing?.isSnug && seat.name !== 'offerer';
  const { squares, given = 0 } = state;
  const last = squares.length > given ? squares.at(-1) : undefined;
  const isGrid = state.game === 'grid';
  return (
    <p role="status">
      {last && (
        <span class="spoken">
          {isGrid ? `Placed: ${describeSquare(last)}. ` : `The last square went to ${formatPosition(last)}. `}
        </span>
      )}
      <small>
        Move {squares.length - given + 1} {isSnug && <em key={squares.length}>Snug fit!</em>}
      </small>{' '}
      <b>{writePrompt(state, seat)}</b>
      {isGrid && <span class="spoken">. {describePurse(state)}</span>}
    </p>
  );
}

function writePrompt({ game, offer }: GameState, { isMyTurn, awaitsOpponent }: Seat): string {
  if (awaitsOpponent) return 'Waiting for an opponent…';
  if (!offer) return isMyTurn ? 'Choose the next square' : 'The adversary is choosing…';
  const square = game === 'grid' ? `${offer.side} × ${offer.side} square` : `square of side ${formatSide(offer.side)}`;
  return isMyTurn ? `Place this ${square}` : `A ${square} is being placed…`;
}

function describePurse(state: GameState): string {
  const sides = either(listAffordable(state)) || 'nothing more';
  return `The purse has ${counted(countPurse(state), 'cell')}, enough for ${sides}.`;
}
