import { type GameView, hasCode } from '@squarena/client';
import { findMode } from '@squarena/host';
import { useEffect } from 'preact/hooks';
import { link } from '../host/link.ts';
import type { KeptTicket } from '../player/memory.ts';
import { isStarWithheld, noteClosed, noteOpen, notePlayed, readProgress } from '../player/progress.ts';
import type { Latest } from '../ui/use-latest.ts';

export function isUnknownGame(error?: Error): boolean {
  return hasCode(error, 'unknown-game');
}

/** Keeps a game and the player's progress in step, as the game is opened and as it ends. */
export function useGameNotes(gameId: string, { value: view, error }: Latest<GameView>, ticket?: KeptTicket): void {
  const isOpen = view?.state.end === null;
  useEffect(() => {
    if (isUnknownGame(error) || (view && !(isOpen && ticket))) noteClosed(gameId);
    if (!view || !ticket || error) return;
    const { mode, day, level, practice } = view.info;
    if (!isOpen) {
      if (day) notePlayed(mode, day);
      return;
    }
    noteOpen({ gameId, title: findMode(mode).words.title(view.info), level });
    // If this fails, the game has ended or the host is failing, and the page shows either.
    if (level && !practice && isStarWithheld(readProgress(), level))
      link.request('game:practice', { gameId, token: ticket.token }).catch(() => {});
  }, [isOpen, view === undefined, error]);
}
