// How much one client's heavy use slows another's moves. The heavy client is a process of its own, at another address.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { connect, LIMITS, type NewGame, toBytes } from '@squarena/client';
import { generateSequence } from '@squarena/core';
import { choosePerfectPosition } from '@squarena/grid';
import { tightestReply } from '@squarena/online';
import Database from 'libsql';
import { io, type Socket } from 'socket.io-client';
import { scratchFolder, startServer } from './command.ts';
import { percentile } from './measure.ts';
import { judge, printMachine, printTable } from './report.ts';

const BOARD = 'duel/four-thirds';
const GAMES_ON_BOARD = 100_000;
/** A bystander is a person, and not a loop that keeps every cache warm. */
const PAUSE_MS = 10;
const SECONDS = 2.5;

type Load = (socket: Socket, longGameId: string) => Promise<unknown>;

async function repeat(count: number, work: () => Promise<unknown>): Promise<void> {
  await Promise.all(
    Array.from({ length: count }, async () => {
      for (;;) await work();
    }),
  );
}

const LOADS: Record<string, Load> = {
  'nine readers of a board of 100,000 games': (socket) =>
    repeat(9, () => socket.emitWithAck('leaderboard', { board: BOARD })),
  'nine readers of a finished game of 1,000 squares': (socket, gameId) =>
    repeat(9, async () => {
      for (let from = 0; from < 2000; from += 256) await socket.emitWithAck('game:events', { gameId, from });
    }),
  'all the games that one address may open': (socket) =>
    repeat(1, () =>
      socket.emitWithAck('game:create', { mode: 'survival', kind: 'person' }).then(({ ok }) => ok || delay(5)),
    ),
  'all the streams that one connection may open'(socket) {
    const sides = toBytes(Float64Array.from(generateSequence('uniform', { count: 1024 })));
    return repeat(LIMITS.openStreams, async () => {
      const { streamId } = await socket.emitWithAck('stream:open', { algorithm: 'greedy', container: 'dynamic' });
      if (!streamId) await delay(1000);
      for (let firstIndex = 0; streamId; firstIndex += 1024)
        await socket.emitWithAck('stream:batch', { streamId, firstIndex, sides });
    });
  },
  // At this budget each first move is a full search.
  '100 games against spoiler': (socket) =>
    repeat(100, async () => {
      const ticket = await socket.emitWithAck('game:create', { mode: 'duel', adversary: 'spoiler', budget: 0.4 });
      if (!ticket.ok) return delay(1000);
      await socket.emitWithAck('game:events', { gameId: ticket.gameId, from: 1 });
      return socket.emitWithAck('game:move', { ...ticket, number: 2, move: { resign: true } });
    }),
};

/** From a bystander's move to the next offer, against an opponent that answers at once and one that needs a thread. */
async function medianMoves(url: string): Promise<number[]> {
  const client = connect(url);
  const games: NewGame[] = [
    { mode: 'duel', adversary: 'three-sevenths' },
    { mode: 'level', level: 'deep-2' },
  ];
  const times: number[][] = games.map(() => []);
  for (const end = performance.now() + 1000 * SECONDS; performance.now() < end; ) {
    for (const [at, game] of games.entries()) {
      let movedAt = 0;
      await client.play(game, async ({ side }, state) => {
        if (movedAt > 0) times[at]!.push(performance.now() - movedAt);
        const position = state.sides ? choosePerfectPosition(state) : tightestReply(state.squares, side);
        await delay(PAUSE_MS);
        movedAt = performance.now();
        return position;
      });
    }
  }
  client.close();
  return times.map((each) => percentile(each, 0.5));
}

/** Fills a board with copies of one real game under other names, and gives the id of a long game. */
async function prepare(url: string, data: string): Promise<string> {
  const client = connect(url);
  const short = await client.create({ mode: 'duel', adversary: 'four-thirds' });
  await client.play(short, ({ side }, { squares }) => tightestReply(squares, side));
  const database = new Database(join(data, 'squarena.db'));
  const numbers = `WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < ${GAMES_ON_BOARD})`;
  database.exec(`PRAGMA busy_timeout = 5000; BEGIN IMMEDIATE;
    ${numbers} INSERT INTO games SELECT 'copy ' || i, settings, board, squares, density, outcome, score, updated_at - i, revision, 0,
      ranked_seat, merit - i % 977, 0, NULL FROM n, games WHERE id = '${short.gameId}';
    ${numbers} INSERT INTO seats SELECT 'copy ' || i, seat, token_hash, name || i, kind, bank_ms, is_guest FROM n, seats
      WHERE game_id = '${short.gameId}';
    INSERT INTO bests SELECT board, name, kind, is_guest, merit, updated_at, id
      FROM games JOIN seats ON game_id = id AND seat = ranked_seat WHERE id LIKE 'copy %';
    COMMIT`);
  database.close();
  const long = await client.create({ mode: 'match', game: 'growth', seat: 'offerer' });
  const other = await client.join({ gameId: long.gameId, token: long.invitation! });
  await Promise.all([client.offer(long, () => 1), client.play(other, ({ index }) => ({ x: index, y: 0 }))]);
  client.close();
  return long.gameId;
}

const [load, ...given] = process.argv.slice(2);
if (load !== undefined) {
  const [url, gameId, address] = given as [string, string, string];
  await LOADS[load]!(io(url, { transports: ['websocket'], extraHeaders: { 'X-Forwarded-For': address } }), gameId);
}
printMachine();
const data = scratchFolder();
const { url } = await startServer(['--data', data, '--trust-proxy']);
const longGameId = await prepare(url, data);
await medianMoves(url);
const alone = await medianMoves(url);
const rows = [['none', ...alone.map((ms) => `${ms.toFixed(1)} ms`), '']];
for (const [at, name] of Object.keys(LOADS).entries()) {
  const heavy = spawn(process.execPath, [fileURLToPath(import.meta.url), name, url, longGameId, `192.0.2.${at}`], {
    stdio: 'inherit',
  });
  await delay(1000);
  const ratios = (await medianMoves(url)).map((ms, game) => ms / alone[game]!);
  if (heavy.exitCode !== null) throw new Error(`the load of ${name} ended early`);
  await Promise.all([once(heavy, 'exit'), heavy.kill()]);
  rows.push([name, ...ratios.map((ratio) => `${ratio.toFixed(1)} ×`), judge(Math.max(...ratios) <= 3)]);
}
printTable(['Heavy use', 'Median move against three-sevenths', 'Against perfect', 'At most 3 ×'], rows);
process.exit();
