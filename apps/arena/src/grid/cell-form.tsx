import type { SeatName } from '@squarena/client';
import { type GameState, listGridPositions, type Square } from '@squarena/core';
import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { describeSquare, nameCell, parseCell } from '../board/cells.ts';
import { ControlsHelp, type HelpOnOffer } from '../game/controls-help.tsx';
import { Problem } from '../ui/notices.tsx';

interface Props {
  readonly state: GameState;
  readonly seat?: SeatName;
  readonly help?: HelpOnOffer;
  /** The side of the square in hand, if there is one. */
  readonly side?: number;
  readonly onPlace: (square: Square) => void;
}

/** The whole game in words, and a way to play it by them. */
export function CellForm({ state, seat, help, side, onPlace }: Props): JSX.Element {
  const { size, squares } = state;
  const positions = useMemo(() => (side ? listGridPositions(state, side) : []), [squares, side]);
  const [text, setText] = useState('');
  const [error, setError] = useState<Error | null>(null);
  useEffect(() => setError(null), [squares]);
  function submit(event: Event): void {
    event.preventDefault();
    const cell = parseCell(text);
    const isFree = cell !== null && positions.some(({ x, y }) => x === cell.x && y === cell.y);
    const fault = cell ? `the square does not fit on ${nameCell(cell)}` : 'name a cell, such as b3';
    setError(isFree ? null : new Error(side ? fault : 'no square is on offer yet'));
    if (!isFree) return;
    setText('');
    onPlace({ ...cell, side: side! });
  }
  return (
    <ControlsHelp seat={seat} help={help}>
      <p>
        The board is {size.width} by {size.width}, with a1 at the bottom left.{' '}
        {squares.length === 0 ? 'It is empty.' : `It holds: ${squares.map(describeSquare).join('; ')}.`}
      </p>
      {seat === 'placer' && (
        <form class="row" onSubmit={submit}>
          <p>
            {positions.length > 0 &&
              `The square fits with its bottom left cell on: ${positions.map(nameCell).join(', ')}.`}
          </p>
          <label class="field wide">
            Bottom left cell
            <input
              value={text}
              autoCapitalize="off"
              autoComplete="off"
              onInput={(event) => setText(event.currentTarget.value)}
            />
          </label>
          <button type="submit">Place there</button>
          <Problem error={error} />
        </form>
      )}
    </ControlsHelp>
  );
}
