import { MOST_PROGRESS_BYTES, ProtocolError } from '@squarena/client';
import { hashToken, mergeProgress } from '@squarena/host';
import { loadPuzzleRatings } from '@squarena/levels/puzzles';
import type { Database } from '../storage/database.ts';
import type { Handlers, ProgressRequest } from './handlers.ts';

/** The server takes a player's word for its progress, so none of it reaches a leaderboard. */
export function createProgressHandlers(database: Database): Pick<Handlers, ProgressRequest> {
  return {
    async 'progress:read'({ key }) {
      return { progress: mergeProgress(await database('readProgress', hashToken(key)), {}), now: Date.now() };
    },
    async 'progress:add'({ key, progress }) {
      const firstRatings = new Map([...(await loadPuzzleRatings())].filter(([id]) => progress.puzzles?.[id]));
      if (await database('addProgress', { holder: hashToken(key), progress, firstRatings })) return {};
      throw new ProtocolError('message-too-large', `a key's progress may take ${MOST_PROGRESS_BYTES} bytes at most`);
    },
    'puzzle:ratings': async () => ({ ratings: await database('listPuzzleRatings') }),
  };
}
