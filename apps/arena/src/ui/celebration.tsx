import type { JSX } from 'preact';
import { colourOfTile } from '../board/theme.ts';
import { counted } from './words.ts';

const PIECES = Array.from({ length: 44 }, (_, at) => at);

/** Squares that rain over the page once. With reduced motion, the style sheet shows none. */
export function Confetti(): JSX.Element {
  // Multiples of irrational numbers spread evenly, and need no seed.
  const spread = (at: number, by: number): number => (at * by) % 1;
  return (
    <div class="confetti" aria-hidden="true">
      {PIECES.map((at) => (
        <i
          key={at}
          style={{
            background: colourOfTile(at),
            left: `${100 * spread(at, 0.618)}%`,
            animationDelay: `${0.7 * spread(at, Math.SQRT2)}s`,
            scale: 0.6 + spread(at, Math.E),
          }}
        />
      ))}
    </div>
  );
}

export function Stars({ won, most }: { won: number; most: number }): JSX.Element {
  return (
    <span class="stars" role="img" aria-label={`${won} of ${counted(most, 'star')}`}>
      {PIECES.slice(0, most).map((at) => (
        <svg key={at} class={at < won ? 'won' : undefined} viewBox="0 0 24 24" aria-hidden="true">
          <path d="M12 2.8l2.8 5.9 6.4 .8-4.7 4.5 1.2 6.4L12 17.3l-5.7 3.1 1.2-6.4-4.7-4.5 6.4-.8z" />
        </svg>
      ))}
    </span>
  );
}
