import { createGame, type NewGame, newSecret } from '@squarena/client';
import { link } from '../host/link.ts';
import { type KeptTicket, keepTicket, playerName, ticketFor } from '../player/memory.ts';
import { noteDailyTry, readProgress } from '../player/progress.ts';
import { linkTo } from '../ui/route.ts';

const me = (): { name: string; kind: 'person' } => ({ name: playerName(), kind: 'person' });

/** Each of these gives the id of a game in which this browser has a seat. */
export async function startGame(game: NewGame, isGuided?: boolean): Promise<string> {
  return keep({ ...(await createGame(link, { ...game, ...me() })), isGuided });
}

export async function startLevel(level: string): Promise<string> {
  return readProgress().open.find((game) => game.level === level)?.gameId ?? startGame({ mode: 'level', level });
}

/** The first try at a day's board is the one that counts, however often this is called. */
export async function startDaily(day: string): Promise<string> {
  if (!readProgress().days[day]) noteDailyTry(day, await startGame({ mode: 'daily', day }));
  return readProgress().days[day]!.gameId;
}

export async function startRetry(gameId: string, square: number): Promise<string> {
  const ticket = await link.request('game:retry', { gameId, square, requestId: newSecret(), ...me() });
  return keep({ ...ticket, isGuided: ticketFor(gameId)?.isGuided });
}

export async function startRematch({ gameId, token }: KeptTicket): Promise<string> {
  return keep(await link.request('game:rematch', { gameId, token }));
}

export async function acceptInvitation(gameId: string, token: string): Promise<string> {
  const { seat } = await link.request('game:join', { gameId, token, ...me() });
  return keep({ gameId, token, seat });
}

export function openGame(gameId: string, how: 'assign' | 'replace' = 'assign'): void {
  location[how](linkTo('game', gameId));
}

function keep(ticket: KeptTicket): string {
  keepTicket(ticket);
  return ticket.gameId;
}
