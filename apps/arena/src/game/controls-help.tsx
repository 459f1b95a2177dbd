import type { SeatName } from '@squarena/client';
import type { ComponentChildren, JSX } from 'preact';

/** How to play. A grid game adds its board in words, as `children`. */
export function ControlsHelp({ seat, children }: { seat?: SeatName; children?: ComponentChildren }): JSX.Element {
  return (
    <details>
      <summary>{children ? 'Controls, and play by cell names' : 'Controls'}</summary>
      <p>
        {seat === 'placer' &&
          'Click to place. On a touch screen, drag or tap to aim, and tap the square to place it. Arrow keys aim, N goes to the next hole, and Enter places. '}
        {seat && 'Against the computer, H gives a hint and U undoes. Either makes the game practice.'}
      </p>
      {children ?? (
        <p>
          With Shift, an arrow moves the square a little, and a drag pans. To zoom, use the wheel, two fingers, or the
          keys +, − and 0.
        </p>
      )}
    </details>
  );
}
