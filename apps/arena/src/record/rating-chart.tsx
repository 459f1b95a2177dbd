import type { JSX } from 'preact';

const SIZE = { width: 600, height: 120 };
/** The scale starts and ends at a multiple of this. */
const STEP = 100;

/** `ratings` has the first rating, and the one after each puzzle. */
export function RatingChart({ ratings }: { ratings: readonly number[] }): JSX.Element {
  const low = STEP * Math.floor(Math.min(...ratings) / STEP);
  const high = STEP * (Math.floor(Math.max(...ratings) / STEP) + 1);
  const points = ratings.map((rating, at) => [
    (SIZE.width * at) / (ratings.length - 1),
    (SIZE.height * (high - rating)) / (high - low),
  ]);
  const [first, best, last] = [ratings[0]!, Math.max(...ratings), ratings.at(-1)!].map(Math.round);
  return (
    <div
      class="rating-chart"
      role="img"
      aria-label={`Your rating went from ${first} to ${last}. Its highest was ${best}.`}
    >
      <span>{high}</span>
      <svg viewBox={`0 0 ${SIZE.width} ${SIZE.height}`} preserveAspectRatio="none" aria-hidden="true">
        <polyline points={points.join(' ')} />
      </svg>
      <span>{low}</span>
    </div>
  );
}
