import type { JSX } from 'preact';

export function ControlsHelp(): JSX.Element {
  return (
    <details>
      <summary>Controls</summary>
      <p>
        <b>Mouse:</b> click or drag to place, drag with Shift to pan, wheel to zoom.
      </p>
      <p>
        <b>Touch:</b> tap or drag to aim, tap the square to place it, two fingers to pan and zoom.
      </p>
      <p>
        <b>Keys:</b> arrows hop from edge to edge, with Shift a little at a time. N goes to the next hole, Enter places,
        + − 0 zoom, H hints, U undoes.
      </p>
    </details>
  );
}
