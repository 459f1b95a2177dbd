import type { GameView } from '@squarena/client';
import { measureSnugness } from '@squarena/core';
import { useEffect } from 'preact/hooks';
import { playPlacement } from '../ui/sound.ts';
import type { GridScene } from './grid-picture.tsx';

const SNUG_FROM = 0.75;

/** How the last square landed, if that was just now. It makes the sound too. */
export function useLanding({ state, news, events }: GameView): GridScene['landing'] {
  // A built-in's answer comes on the heels of the placement, as news of its own.
  const isNew =
    news.length < events.length &&
    events.slice(-3).some(({ type }) => type === 'placed') &&
    events.at(-1)!.type !== 'undone';
  const last = isNew ? state.squares.at(-1) : undefined;
  const isSnug = last !== undefined && measureSnugness(state, last) >= SNUG_FROM;
  useEffect(() => {
    if (last && news.some(({ type }) => type === 'placed')) playPlacement(last.side, isSnug);
  }, [last]);
  return last && (isSnug ? 'snug' : 'plain');
}
