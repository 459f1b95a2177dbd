import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { reducedMotion } from '../board/theme.ts';
import { Select } from '../ui/fields.tsx';

/** The speeds to choose from, in squares a second. */
const SPEEDS = [1 / 4, 1, 3, 10, 30, 100, 1000, 10_000];
/** A replay this short needs no choice of speed. */
const FEW_STEPS = 40;

export interface Playback {
  /** How many squares have been shown. */
  readonly step: number;
  /** Whether it started at its end, and nothing has moved it since. */
  readonly isUntouched: boolean;
  readonly controls: JSX.Element;
  goTo(step: number): void;
}

/** `reading` plays slowly enough to read a sentence about each step. */
export type PlaybackStart = 'playing' | 'reading' | 'at-end';

/** A position in a sequence of `length` steps, and the controls that move it. A new `subject` starts it over. */
export function usePlayback(
  length: number,
  subject: unknown,
  start: PlaybackStart,
  nameStep = (step: number): string => `Squares shown: ${step.toLocaleString('en')} of ${length.toLocaleString('en')}`,
): Playback {
  const fresh = (): { subject: unknown; step: number; isPlaying: boolean; speed: number } => {
    const isPlaying = start !== 'at-end' && !reducedMotion.matches;
    // Unless it is to be read, the whole takes about twenty seconds.
    const speed =
      start === 'reading'
        ? SPEEDS[0]!
        : (SPEEDS.find((candidate) => candidate >= 3 && candidate * 20 >= length) ?? SPEEDS.at(-1)!);
    return { subject, step: start === 'reading' ? 1 : isPlaying ? 0 : Infinity, isPlaying, speed };
  };
  const [kept, setKept] = useState(fresh);
  const state = kept.subject === subject ? kept : fresh();
  const step = Math.min(state.step, length);
  const isPlaying = state.isPlaying && step < length;
  const set = (changes: Partial<typeof state>): void => setKept({ ...state, ...changes });
  const goTo = (to: number): void => set({ isPlaying: false, step: to });
  // What plays by itself starts over after its end. What was opened at its end stays there.
  const nextStep = Math.min(length, step < length || start === 'at-end' ? step + 1 : 1);

  // A plain effect would cancel its timer too late, and the timer would then undo a press of Pause.
  useLayoutEffect(() => {
    if (!isPlaying) return undefined;
    const interval = Math.max(1000 / 60, 1000 / state.speed);
    const timer = setTimeout(() => set({ step: step + Math.round((state.speed * interval) / 1000) }), interval);
    return () => clearTimeout(timer);
  }, [isPlaying, step, state.speed, subject]);

  const controls = (
    <div class="playback">
      <button
        type="button"
        aria-label="Step back"
        aria-disabled={step === 0}
        onClick={() => step > 0 && goTo(step - 1)}
      >
        ‹
      </button>
      <button
        type="button"
        disabled={length === 0}
        onClick={() => set({ isPlaying: !isPlaying, step: step < length ? step : 0 })}
      >
        {isPlaying ? 'Pause' : 'Play'}
      </button>
      <button type="button" aria-label="Step on" aria-disabled={nextStep === step} onClick={() => goTo(nextStep)}>
        ›
      </button>
      {(start !== 'at-end' || length > FEW_STEPS) && (
        <Select
          label="Speed"
          value={String(state.speed)}
          onChange={(speed) => set({ speed: Number(speed) })}
          options={SPEEDS.map(
            (speed) => [String(speed), speed < 1 ? 'time to read' : `${speed.toLocaleString('en')} a second`] as const,
          )}
        />
      )}
      <label class="field scrubber">
        <span>{nameStep(step)}</span>
        <input
          type="range"
          min={0}
          max={length}
          value={step}
          onInput={(event) => goTo(event.currentTarget.valueAsNumber)}
        />
      </label>
    </div>
  );
  return { step, isUntouched: state.step === Infinity, controls, goTo };
}
