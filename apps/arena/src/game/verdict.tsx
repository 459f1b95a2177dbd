import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { Stars } from '../ui/celebration.tsx';
import type { Ending } from './ending.ts';

/** How a game or a puzzle ended. It takes the focus, so that a screen reader reads it. */
export function Verdict({
  headline,
  stars,
  paragraphs,
  isWon,
}: Pick<Ending, 'headline' | 'stars' | 'paragraphs' | 'isWon'>): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => element.current!.focus({ preventScroll: true }), []);
  return (
    <div ref={element} class={`verdict ${isWon ? 'won' : ''}`} role="status" tabIndex={-1}>
      <h2>{headline}</h2>
      {stars && <Stars {...stars} />}
      {paragraphs.map((text) => text && <p key={text}>{text}</p>)}
    </div>
  );
}
