import type { GameView } from '@squarena/client';
import { countPurse, type GameState, listAffordable } from '@squarena/core';
import type { JSX } from 'preact';
import { describeSquare } from '../board/cells.ts';
import { counted, either, formatPosition, formatSide } from '../ui/words.ts';

/** Whose turn it is. A screen reader is also told where the last square went, and what the purse can buy. */
export function TurnStatus(props: { view: GameView; isMyTurn: boolean; isSnug?: boolean }): JSX.Element {
  const { state } = props.view;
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
        Move {squares.length - given + 1} {props.isSnug && <em key={squares.length}>Snug fit!</em>}
      </small>{' '}
      <b>{writePrompt(props.view, props.isMyTurn)}</b>
      {isGrid && <span class="spoken">. {describePurse(state)}</span>}
    </p>
  );
}

function writePrompt({ state: { game, offer }, info }: GameView, isMyTurn: boolean): string {
  if (!isMyTurn && !info[offer ? 'placer' : 'offerer']) return 'Waiting for an opponent…';
  if (!offer) return isMyTurn ? 'Choose the next square' : 'The adversary is choosing…';
  const square = game === 'grid' ? `${offer.side} × ${offer.side} square` : `square of side ${formatSide(offer.side)}`;
  return isMyTurn ? `Place this ${square}` : `A ${square} is being placed…`;
}

function describePurse(state: GameState): string {
  const sides = either(listAffordable(state)) || 'nothing more';
  return `The purse has ${counted(countPurse(state), 'cell')}, enough for ${sides}.`;
}
