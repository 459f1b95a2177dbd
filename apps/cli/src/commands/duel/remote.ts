import { Connection, createGame, moverOf, type NewGame, playSeat } from '@squarena/client';
import type { GameEvent, Player } from '@squarena/core';
import { finalize, type Observable } from 'rxjs';

/** Creates a hosted game, and returns what plays it. */
export async function enterRemoteDuel(url: string, game: NewGame): Promise<(player: Player) => Observable<GameEvent>> {
  const connection = new Connection(url);
  try {
    const ticket = await createGame(connection, game);
    process.stderr.write(`Watch at ${url}/#/game/${ticket.gameId}\n`);
    return (player) => playSeat(connection, ticket, moverOf(player)).pipe(finalize(() => connection.close()));
  } catch (error) {
    connection.close();
    throw error;
  }
}
