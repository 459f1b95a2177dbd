import { colourOfSide, generateSequence, packSides, UNIT_SQUARE } from '@squarena/core';
import { createAlgorithm } from '@squarena/online';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';

const GAP = 0.003;
const SECONDS_APART = 0.12;

/** The game at a glance: squares drop in one after another. */
export function Teaser(): JSX.Element {
  const { squares } = useMemo(() => {
    const sides = generateSequence('log-uniform', { seed: 12, min: 0.045, max: 0.36, area: 0.86 });
    return packSides(createAlgorithm('greedy', UNIT_SQUARE), UNIT_SQUARE, sides);
  }, []);
  return (
    <svg class="teaser" viewBox="-0.01 -0.01 1.02 1.02" role="img" aria-label="Squares of many sizes packed into a box">
      <rect class="box" x={-GAP} y={-GAP} width={1 + 2 * GAP} height={1 + 2 * GAP} />
      {squares.map(({ index, x, y, side }) => (
        <rect
          key={index}
          class="piece"
          x={x + GAP}
          y={1 - y - side + GAP}
          width={side - 2 * GAP}
          height={side - 2 * GAP}
          fill={colourOfSide(side, 1)}
          style={{ animationDelay: `${index * SECONDS_APART}s` }}
        />
      ))}
    </svg>
  );
}
