import type { GameState } from '@squarena/core';
import type { JSX } from 'preact';
import { nameCell } from '../board/cells.ts';

export interface LineProps {
  readonly line: readonly GameState[];
  readonly step: number;
  readonly onStep: (step: number) => void;
}

export function StepButtons({ line, step, onStep }: LineProps): JSX.Element {
  return (
    <div class="buttons">
      <button type="button" aria-label="Step back" aria-disabled={step === 0} onClick={() => onStep(step - 1)}>
        ‹
      </button>
      <button type="button" aria-label="Step on" aria-disabled={!line[step + 1]} onClick={() => onStep(step + 1)}>
        ›
      </button>
    </div>
  );
}

/** The moves of a line, each a way back to the board just after it. */
export function MoveList({ line, step, onStep }: LineProps): JSX.Element {
  return (
    <ol class="moves buttons small" aria-label="Moves">
      {line.map((state, at) => (
        <li key={at}>
          <button type="button" aria-current={at === step ? 'step' : undefined} onClick={() => onStep(at)}>
            {at === 0 ? 'Start' : state.offer ? `Send ${state.offer.side}` : nameCell(state.squares.at(-1)!)}
          </button>
        </li>
      ))}
    </ol>
  );
}
