import type { GameView } from '@squarena/client';
import { type GameState, measureSnugness } from '@squarena/core';
import { useEffect } from 'preact/hooks';
import { type Mark, markLanding } from '../board/scene.ts';
import { playPlacement } from '../ui/sound.ts';

const SNUG_FROM = 0.75;

export type Landing = Mark & { readonly kind: 'landing' };

/** The mark of the last square, if it `isNew`. It makes the sound too. */
export function useLanding(state: GameState, isNew: boolean, isHeard: boolean = isNew): Landing | undefined {
  const last = isNew ? state.squares.at(-1) : undefined;
  const isGrid = state.game === 'grid';
  const isSnug = isGrid && last !== undefined && measureSnugness(state, last) >= SNUG_FROM;
  useEffect(() => {
    if (last && isHeard) playPlacement(isGrid ? last.side : 1 + (6 * last.side) / state.size.width, isSnug);
  }, [last]);
  return last && markLanding(last, isSnug);
}

export function useHostedLanding({ state, news, events }: GameView): Landing | undefined {
  const isGivenUp = state.end !== null && state.offer !== null && news.length === 1;
  // A built-in's answer follows a placement at once, as news of its own.
  const isNew =
    news.length < events.length &&
    events.slice(-3).some(({ type }) => type === 'placed') &&
    events.at(-1)!.type !== 'undone' &&
    !isGivenUp;
  const isHeard = news.some(({ type }) => type === 'placed');
  return useLanding(state, isNew, isHeard);
}
