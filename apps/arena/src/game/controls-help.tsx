import type { SeatName } from '@squarena/client';
import type { ComponentChildren, JSX } from 'preact';
import type { Seat } from './use-seat.ts';

export type HelpOnOffer = Pick<Seat, 'mayPractise' | 'undo'>;

/** How to play. A grid game adds its board in words, as `children`. */
export function ControlsHelp({
  seat,
  help,
  children,
}: {
  seat?: SeatName;
  help?: HelpOnOffer;
  children?: ComponentChildren;
}): JSX.Element {
  return (
    <details>
      <summary>{children ? 'Controls, and play by cell names' : 'Controls'}</summary>
      <p>
        {seat === 'placer' &&
          'Click to place. On a touch screen, drag or tap to aim, and tap the square to place it. Arrow keys aim, N goes to the next hole, and Enter places. '}
        {help?.mayPractise &&
          (help.undo ? 'H gives a hint and U undoes. Either makes the game practice.' : 'H gives a hint.')}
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
