import type { GridPosition, Square } from '@squarena/core';
import type { JSX } from 'preact';
import { colourOfTile, GRID_TILE } from '../board/theme.ts';

const { inset: GAP, radius: RADIUS } = GRID_TILE;

/** A still picture of a position, in the board's look. It is SVG, so that a page of them needs no Pixi. */
export function GridPicture({ position, ghost }: { position: GridPosition; ghost?: Square }): JSX.Element {
  const { container: size, squares = [] } = position;
  const rim = size / 50;
  const lines = Array.from({ length: size }, (_, at) => at);
  // Its y points down, and the board's up.
  const box = ({ x, y, side }: Square, depth = 0): object => ({
    x: x + GAP,
    y: size - y - side + GAP,
    width: side - 2 * GAP,
    height: side - 2 * GAP - depth,
    rx: RADIUS,
  });
  return (
    <svg class="grid-picture" viewBox={`${-rim} ${-rim} ${size + 2 * rim} ${size + 2 * rim}`} aria-hidden="true">
      <rect class="tray" x={-rim} y={-rim} width={size + 2 * rim} height={size + 2 * rim} rx={RADIUS + rim} />
      <path
        class="cells"
        d={lines.flatMap((y) => lines.map((x) => `M${x + 0.23} ${y + 0.23}h.54v.54h-.54z`)).join('')}
      />
      {squares.map((square) => (
        <g key={`${square.x} ${square.y}`} style={{ '--tile': colourOfTile(square.side) }}>
          <rect class="edge" {...box(square)} />
          <rect {...box(square, size / 110)} />
        </g>
      ))}
      {ghost && <rect class="ghost" style={{ '--tile': colourOfTile(ghost.side) }} {...box(ghost)} />}
    </svg>
  );
}
