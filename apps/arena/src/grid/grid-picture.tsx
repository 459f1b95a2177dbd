import type { Position, Size, Square } from '@squarena/core';
import type { JSX } from 'preact';
import { nameColumn } from './cells.ts';

/** All that a grid shows. */
export interface GridScene {
  readonly size: number;
  readonly squares: readonly Square[];
  /** How many of `squares` were there at the start. */
  readonly given: number;
  /** The last square has just landed. */
  readonly landing?: 'plain' | 'snug';
  readonly ghost?: Square;
  readonly largestFit?: Square;
  /** Positions that win. */
  readonly safe?: readonly Square[];
  readonly mistake?: Square;
  readonly miss?: { readonly square: Square; readonly clashes: readonly (Position & Size)[] };
}

/** Room for the cells' names, as a part of the board's side. */
export const MARGIN = { named: 0.06, bare: 0.02 };
const GAP = 0.06;

/** Decoration only: the page around it says the same in words. Its y points down, and the board's up. */
export function GridPicture({ scene, isNamed = false }: { scene: GridScene; isNamed?: boolean }): JSX.Element {
  const { size, squares, given, landing, ghost, largestFit, safe = [], mistake, miss } = scene;
  const [near, far] = [size * MARGIN[isNamed ? 'named' : 'bare'], size * MARGIN.bare];
  const lines = Array.from({ length: size }, (_, at) => at);
  const box = ({ x, y, side }: Square, gap = GAP): object => ({
    x: x + gap,
    y: size - y - side + gap,
    width: side - 2 * gap,
    height: side - 2 * gap,
    rx: 0.16,
  });
  const tile = (square: Square, kind: string, key?: number): JSX.Element => (
    <g key={key} class={`tile ${kind}`}>
      <rect class="edge" {...box(square)} />
      <rect class="face" {...box(square)} height={square.side - 2 * GAP - size / 110} />
      {isNamed && kind !== 'given' && (
        <text
          x={square.x + square.side / 2}
          y={size - square.y - square.side / 2}
          font-size={0.34 + 0.15 * square.side}
        >
          {square.side}
        </text>
      )}
    </g>
  );
  const last = squares.at(-1);
  return (
    <svg class="grid-picture" viewBox={`${-near} ${-far} ${size + near + far} ${size + near + far}`} aria-hidden="true">
      <rect class="tray" x={-far} y={-far} width={size + 2 * far} height={size + 2 * far} rx={0.16 + far} />
      <path
        class="cells"
        d={lines.flatMap((y) => lines.map((x) => `M${x + 0.23} ${y + 0.23}h.54v.54h-.54z`)).join('')}
      />
      {isNamed &&
        lines.map((at) => (
          <g key={at} class="names" font-size={0.027 * size}>
            <text x={at + 0.5} y={size + (near + far) / 2}>
              {nameColumn(at)}
            </text>
            <text x={-(near + far) / 2} y={size - at - 0.5}>
              {at + 1}
            </text>
          </g>
        ))}
      <g class="safe">
        {safe.map((square) => (
          <rect key={`${square.x} ${square.y}`} {...box(square, 0)} />
        ))}
      </g>
      {largestFit && largestFit.side > 0 && <rect class="largest-fit" {...box(largestFit, 0.1)} />}
      {squares.map((square, at) =>
        tile(
          square,
          at < given ? 'given' : `side-${square.side % 7} ${square === last && landing ? 'landing' : ''}`,
          at,
        ),
      )}
      {landing === 'snug' && last && <rect key={squares.length} class="snug" {...box(last)} />}
      {safe[0] && <rect class="better" {...box(safe[0])} />}
      {mistake && (
        <g class="mistake">
          <rect {...box(mistake, 0.12)} />
          <path
            d={`M${mistake.x + mistake.side / 2 - 0.25} ${size - mistake.y - mistake.side / 2 - 0.25}l.5 .5m0 -.5l-.5 .5`}
          />
        </g>
      )}
      {ghost && (
        <g class="ghost" style={{ translate: `${ghost.x}px ${-ghost.y}px` }}>
          {tile({ x: 0, y: 0, side: ghost.side }, `side-${ghost.side % 7}`)}
        </g>
      )}
      {miss && (
        <g class="miss">
          <rect class="outline" {...box(miss.square, 0.02)} />
          {miss.clashes.map(({ x, y, width, height }) => (
            <rect key={`${x} ${y}`} class="clash" x={x} y={size - y - height} width={width} height={height} />
          ))}
        </g>
      )}
    </svg>
  );
}
