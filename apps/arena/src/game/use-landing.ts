import type { GameView } from '@squarena/client';
import { measureSnugness } from '@squarena/core';
import { useEffect } from 'preact/hooks';
import { type Mark, markLanding } from '../board/scene.ts';
import { playPlacement } from '../ui/sound.ts';

const SNUG_FROM = 0.75;

/** The mark of the last square, if it was placed just now. It makes the sound too. */
export function useLanding({ state, news, events }: GameView): (Mark & { kind: 'landing' }) | undefined {
  const isGivenUp = state.end !== null && state.offer !== null && news.length === 1;
  // A built-in's answer follows a placement at once, as news of its own.
  const isNew =
    news.length < events.length &&
    events.slice(-3).some(({ type }) => type === 'placed') &&
    events.at(-1)!.type !== 'undone' &&
    !isGivenUp;
  const last = isNew ? state.squares.at(-1) : undefined;
  const isGrid = state.game === 'grid';
  const isSnug = isGrid && last !== undefined && measureSnugness(state, last) >= SNUG_FROM;
  useEffect(() => {
    if (last && news.some(({ type }) => type === 'placed'))
      playPlacement(isGrid ? last.side : 1 + (6 * last.side) / state.size.width, isSnug);
  }, [last]);
  return last && markLanding(last, isSnug);
}
