import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { isMuted, setMuted } from './sound.ts';

interface ActionProps {
  readonly children: ComponentChildren;
  readonly kind?: string;
  readonly label?: string;
  /** A waiting button ignores presses. Unlike a disabled one, it keeps the focus. */
  readonly isWaiting?: boolean;
  readonly onPress: () => void;
}

/** A button for something that cannot be taken back, so that a double click does it once. */
export function ActionButton({ children, kind, label, isWaiting = false, onPress }: ActionProps): JSX.Element {
  return (
    <button
      type="button"
      class={kind}
      aria-label={label}
      aria-disabled={isWaiting}
      onClick={({ detail }) => detail < 2 && !isWaiting && onPress()}
    >
      {children}
    </button>
  );
}

export function MuteButton(): JSX.Element {
  const [isOff, setOff] = useState(isMuted);
  const toggle = (): void => {
    setMuted(!isOff);
    setOff(!isOff);
  };
  return (
    <button
      type="button"
      class="icon"
      aria-label="Mute"
      title={isOff ? 'Sound is off' : 'Sound is on'}
      aria-pressed={isOff}
      onClick={toggle}
    >
      <svg viewBox="0 0 24 24" aria-hidden="true">
        <path d="M4 9.5h3.5L12 5.5v13l-4.5-4H4z" fill="currentColor" />
        <path d={isOff ? 'M16 9.5l5 5m0-5l-5 5' : 'M15.5 9.5a4 4 0 010 5M18.2 7a8 8 0 010 10'} />
      </svg>
    </button>
  );
}
