import { formatNumber, type GameState, parseNumber } from '@squarena/core';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Problem } from '../ui/notices.tsx';

interface Props {
  readonly state: GameState;
  readonly isMyTurn: boolean;
  readonly onOffer: (side: number) => void;
  readonly onStop: () => void;
}

/** Class boundaries, just over which squares waste the most. */
const DENOMINATORS = [2, 3, 4, 6, 8, 12, 16];
const JUST_OVER = 1e-5;

export function OfferControls({ state, isMyTurn, onOffer, onStop }: Props): JSX.Element {
  const isDynamic = state.container === 'dynamic';
  const [text, setText] = useState(isDynamic ? '1' : '0.2');
  const [error, setError] = useState<Error | null>(null);
  const [least, most] = isDynamic ? [0.01, 100] : [0.01, 1];
  const affordable = state.budget === undefined ? null : Math.sqrt(Math.max(0, state.budget - state.area));

  function submit(event: Event): void {
    event.preventDefault();
    try {
      const side = parseNumber(text.trim());
      setError(null);
      if (isMyTurn) onOffer(side);
    } catch (cause) {
      setError(cause as Error);
    }
  }

  return (
    <form class="stack" onSubmit={submit}>
      <div class="row">
        <label class="field wide">
          Side of the next square{affordable !== null && `, up to ${Math.floor(affordable * 1e4) / 1e4}`}
          <input value={text} inputMode="decimal" onInput={(event) => setText(event.currentTarget.value)} />
        </label>
        <button type="submit" class="primary" aria-disabled={!isMyTurn}>
          Offer
        </button>
      </div>
      <input
        type="range"
        aria-label="Side"
        min={Math.log(least)}
        max={Math.log(most)}
        step="any"
        value={Math.log(Number(text) || least)}
        onInput={(event) => setText(formatNumber(Math.exp(event.currentTarget.valueAsNumber), 3))}
      />
      {!isDynamic && (
        <fieldset class="buttons small">
          <legend>Just over</legend>
          {DENOMINATORS.map((denominator) => (
            <button key={denominator} type="button" onClick={() => setText(formatNumber(1 / denominator + JUST_OVER))}>
              1/{denominator}
            </button>
          ))}
        </fieldset>
      )}
      <Problem error={error} />
      <button type="button" disabled={!isMyTurn} onClick={onStop}>
        Stop here
      </button>
    </form>
  );
}
