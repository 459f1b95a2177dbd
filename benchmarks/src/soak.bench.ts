// Two servers on one PostgreSQL are killed at random during live games, and PostgreSQL crashes once. An argument sets the kills.
import { deepStrictEqual } from 'node:assert';
import { once } from 'node:events';
import { setTimeout as delay } from 'node:timers/promises';
import { Connection, createGame, followGame } from '@squarena/client';
import { documentOfGame, type Position, seededRandom, verifyPacking } from '@squarena/core';
import { tightestReply } from '@squarena/online';
import { startPostgres } from '@squarena/testing/postgres';
import { filter, firstValueFrom, lastValueFrom } from 'rxjs';
import { startServer } from './command.ts';
import { printMachine } from './report.ts';

const KILLS = Number(process.argv[2] ?? 200);
const BOTS = 8;

printMachine();
const postgres = await startPostgres();
try {
  const flags = ['--database', await postgres.createDatabase(), '--address-limits', '1000', '--log', 'silent'];
  const servers = await Promise.all([0, 1].map(() => startServer(flags)));
  const connections = servers.map(({ url }) => new Connection(url));
  const acknowledged = new Map<string, Position[]>();
  const random = seededRandom(1);
  let isKilling = true;

  /** Each request goes to either server. Half of the bots face an adversary that thinks on a thread. */
  async function playOn(bot: number): Promise<void> {
    const either = (): Connection => connections[Math.floor(2 * random())]!;
    while (isKilling) {
      const ticket = await createGame(either(), {
        mode: 'duel',
        adversary: bot % 2 ? 'lookahead' : 'three-sevenths',
        kind: 'person',
      });
      const made: Position[] = [];
      acknowledged.set(ticket.gameId, made);
      for (;;) {
        const turns = followGame(either(), ticket.gameId).pipe(
          filter(({ state }) => Boolean(state.offer ?? state.end)),
        );
        const { state, events } = await firstValueFrom(turns);
        deepStrictEqual(
          state.squares.map(({ x, y }) => ({ x, y })),
          made,
        );
        if (state.end) break;
        const move = tightestReply(state.squares, state.offer!.side);
        await either().request('game:move', { ...ticket, number: events.length, move });
        made.push(move);
      }
    }
  }

  async function killAtRandom(): Promise<void> {
    for (let kills = 0; kills < KILLS; kills++) {
      const at = Math.floor(2 * random());
      const { child, url } = servers[at]!;
      // Not before its bots are back.
      await connections[at]!.request('lobby', {});
      await delay(150 * random());
      await Promise.all([once(child, 'exit'), child.kill('SIGKILL')]);
      servers[at] = await startServer([...flags, '--port', new URL(url).port]);
      if (kills === Math.floor(KILLS / 2)) await postgres.crash().then(postgres.start);
    }
    isKilling = false;
  }

  await Promise.all([killAtRandom(), ...Array.from({ length: BOTS }, (_, bot) => playOn(bot))]);
  for (const [gameId, made] of acknowledged) {
    const { state, events } = await lastValueFrom(followGame(connections[0]!, gameId));
    const isLegal = verifyPacking(documentOfGame(state)).legal;
    // One offer and one placement for each move, between the start and the end.
    deepStrictEqual([isLegal, state.end!.outcome, events.length], [true, 'finished', 2 * made.length + 2]);
  }
  const moves = [...acknowledged.values()].flat().length;
  console.log(
    `${KILLS} kills and a crash of PostgreSQL: all ${moves} acknowledged moves of ${acknowledged.size} games are there, once.`,
  );
} finally {
  await postgres.close();
}
process.exit();
