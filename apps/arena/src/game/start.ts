import { createGame, hasCode, type NewGame, newSecret } from '@squarena/client';
import { firstValueFrom } from 'rxjs';
import { isOnline, isOnServer, link } from '../host/link.ts';
import { type KeptTicket, keepTicket, playerKey, playerName, ticketFor } from '../player/memory.ts';
import { awaitName } from '../player/name-field.tsx';
import { noteDailyTry, readProgress } from '../player/progress.ts';
import { syncProgress } from '../player/sync.ts';
import { linkTo } from '../ui/route.ts';

/** A name from before there were keys may have gone to someone else since. The game is then played as a guest. */
async function asMe<Answer>(
  ask: (who: { name: string; kind: 'person'; key?: string }) => Promise<Answer>,
): Promise<Answer> {
  await awaitName();
  const who = { name: playerName(), kind: 'person' } as const;
  return ask({ ...who, key: playerKey() }).catch((error: unknown) => {
    if (hasCode(error, 'name-taken')) return ask(who);
    throw error;
  });
}

/** Each of the functions below gives the id of a game in which this browser has a seat. */
export async function startGame(game: NewGame, isGuided?: boolean): Promise<string> {
  return keep({ ...(await asMe((who) => createGame(link, { ...game, ...who }))), isGuided });
}

/** Goes on with the level's open game, unless that is on a server that cannot be reached. */
export async function startLevel(level: string): Promise<string> {
  for (const { gameId } of readProgress().open.filter((game) => game.level === level))
    if (!isOnServer(gameId) || (await firstValueFrom(isOnline))) return gameId;
  return startGame({ mode: 'level', level });
}

/** Only the first try at a day's board counts. This gives that try, or a practice game if another device had it. */
export async function startDaily(day: string): Promise<string> {
  if (!readProgress().days[day]) await syncProgress();
  const tried = readProgress().days[day];
  if (tried) return ticketFor(tried.gameId) ? tried.gameId : startGame({ mode: 'daily', day, practice: true });
  const gameId = await startGame({ mode: 'daily', day });
  noteDailyTry(day, gameId);
  return gameId;
}

export async function startRetry(gameId: string, square: number): Promise<string> {
  const ticket = await asMe((who) => link.request('game:retry', { gameId, square, requestId: newSecret(), ...who }));
  return keep({ ...ticket, isGuided: ticketFor(gameId)?.isGuided });
}

export async function startRematch({ gameId, token }: KeptTicket): Promise<string> {
  return keep(await link.request('game:rematch', { gameId, token }));
}

export async function acceptInvitation(gameId: string, token: string): Promise<string> {
  const { seat } = await asMe((who) => link.request('game:join', { gameId, token, ...who }));
  return keep({ gameId, token, seat });
}

export function openGame(gameId: string, how: 'assign' | 'replace' = 'assign'): void {
  location[how](linkTo('game', gameId));
}

function keep(ticket: KeptTicket): string {
  keepTicket(ticket);
  return ticket.gameId;
}
