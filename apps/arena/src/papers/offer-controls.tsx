import { formatNumber, type GameState, parseNumber, type Square } from '@squarena/core';
import { tightestReply } from '@squarena/online';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Mark } from '../board/scene.ts';
import type { Seat } from '../game/use-seat.ts';
import { findLargestHole, markMisfit } from '../replay/misfit.ts';
import { ActionButton } from '../ui/buttons.tsx';
import { Problem } from '../ui/notices.tsx';
import { formatSide } from '../ui/words.ts';

/** Class boundaries, just over which squares waste the most. */
const DENOMINATORS = [2, 3, 4, 6, 8, 12, 16];
const JUST_OVER = 1e-5;

interface Offering {
  readonly controls?: JSX.Element;
  /** The square that is about to be offered, at a place that it could take. */
  readonly preview?: Square;
  readonly marks: readonly Mark[];
}

/** The offerer's controls, and what the board shows it: its square, and the largest hole. */
export function useOffering(state: GameState, seat: Seat, isOfferer: boolean): Offering {
  const isDynamic = state.container === 'dynamic';
  const [text, setText] = useState(isDynamic ? '1' : '0.2');
  const [error, setError] = useState<Error | null>(null);
  const hole = useMemo(() => (isOfferer && !isDynamic ? findLargestHole(state) : null), [state.squares]);
  if (!isOfferer) return { marks: [] };
  const [least, most] = isDynamic ? [0.01, 100] : [0.01, 1];
  const affordable = state.budget === undefined ? null : Math.sqrt(Math.max(0, state.budget - state.area));

  function submit(): void {
    try {
      const side = parseNumber(text.trim());
      setError(null);
      seat.send({ side });
    } catch (cause) {
      setError(cause as Error);
    }
  }

  const controls = (
    <div class="stack">
      <div class="row">
        <label class="field wide">
          Side of the next square{affordable !== null && `, up to ${Math.floor(affordable * 1e4) / 1e4}`}
          <input
            value={text}
            onKeyDown={({ key, repeat }) => key === 'Enter' && !repeat && submit()}
            inputMode="decimal"
            onInput={(event) => setText(event.currentTarget.value)}
          />
        </label>
        <ActionButton kind="primary" isWaiting={!seat.isMyTurn} onPress={submit}>
          Offer
        </ActionButton>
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
      {hole && <p>The largest hole, tinted on the board, holds side {formatSide(hole.side)}.</p>}
      <ActionButton isWaiting={!seat.isMyTurn} onPress={() => seat.send({ stop: true })}>
        Stop here
      </ActionButton>
    </div>
  );
  const marks: Mark[] = hole ? [{ kind: 'shade', shape: hole, tone: 'accent', opacity: 0.18 }] : [];
  const side = state.offer?.side ?? parseLeniently(text);
  if (!(side > 0 && side <= 10 * most)) return { controls, marks };
  const surelyFits = isDynamic || (hole !== null && side <= hole.side);
  const misfit = surelyFits ? [] : markMisfit(state, side, { isStill: true });
  const place = isDynamic ? tightestReply(state.squares, side) : hole;
  if (!place || misfit.length > 0) return { controls, marks: [...marks, ...misfit] };
  const preview = { x: place.x, y: place.y, side };
  return {
    controls,
    preview,
    marks: [...marks, { kind: 'ghost', id: `offer ${state.squares.length}`, shape: preview, tone: 'ink' }],
  };
}

/** While it is being typed, a side need not be a number yet. */
function parseLeniently(text: string): number {
  try {
    return parseNumber(text.trim());
  } catch {
    return Number.NaN;
  }
}
