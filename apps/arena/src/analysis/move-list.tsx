import type { GameState } from '@squarena/core';
import type { JSX } from 'preact';
import { nameCell } from '../board/cells.ts';

interface Props {
  readonly line: readonly GameState[];
  readonly step: number;
  readonly onStep: (step: number) => void;
}

/** The moves of a line, each a way back to the board just after it. */
export function MoveList({ line, step, onStep }: Props): JSX.Element {
  const stepButton = (label: string, face: string, to: number): JSX.Element => (
    <button type="button" aria-label={label} aria-disabled={!line[to]} onClick={() => line[to] && onStep(to)}>
      {face}
    </button>
  );
  return (
    <div class="moves">
      {stepButton('Step back', '‹', step - 1)}
      {stepButton('Step on', '›', step + 1)}
      <ol class="buttons small" aria-label="Moves">
        {line.map((state, at) => (
          <li key={at}>
            <button type="button" aria-current={at === step ? 'step' : undefined} onClick={() => onStep(at)}>
              {at === 0 ? 'Start' : state.offer ? `Send ${state.offer.side}` : nameCell(state.squares.at(-1)!)}
            </button>
          </li>
        ))}
      </ol>
    </div>
  );
}
