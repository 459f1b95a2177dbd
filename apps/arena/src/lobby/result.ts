import type { GameInfo, SeatName } from '@squarena/client';
import { formatPercent } from '@squarena/core';
import { nameParticipant } from '../player/who.tsx';
import { counted } from '../ui/words.ts';

/** How far a game has come, or how it ended. A growing box and survival have a score, and no winner. */
export function describeResult(info: GameInfo): string {
  const { game, outcome, density } = info;
  const placed = counted(info.squares - (info.grid?.squares?.length ?? 0), 'square');
  if (outcome === null) return `${placed} so far`;
  if (outcome === 'forfeit' || outcome === 'abandoned') return 'Broken off';
  if (game === 'survival') return `${formatPercent(density)} filled`;
  if (game === 'growth') return `${outcome === 'resigned' ? 'Given up after' : 'Lasted'} ${placed}`;
  const winner: SeatName = outcome === 'finished' ? 'placer' : 'offerer';
  const who = info[winner];
  return who ? `${nameParticipant(who)} won` : 'Broken off';
}
