// Bots against a real server on loopback: their moves a second beside the release's, many at once, and memory over many games.
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { type Client, connect, type NewGame } from '@squarena/client';
import { tightestReply } from '@squarena/online';
import { type Listener, startServer } from './command.ts';
import { percentile } from './measure.ts';
import { buildRelease } from './release.ts';
import { judge, printMachine, printTable } from './report.ts';

const UNLIMITED = ['--address-limits', '1000'];
/** Some thirty moves, so that starting a game is a small part of it. */
const LONG_GAME = { mode: 'duel', adversary: 'three-sevenths', epsilon: 1e-9 } as const;

async function play(client: Client, name: string, game: NewGame): Promise<number> {
  const { outcome, squares } = await client.play({ ...game, name }, ({ side }, state) =>
    tightestReply(state.squares, side),
  );
  if (outcome !== 'finished') throw new Error(outcome);
  return squares.length;
}

/** Each server gets its own release's client. A first round warms both up, and three fit the limit on new games. */
async function movesPerSecond({ url, child }: Listener, open: typeof connect): Promise<number> {
  const clients = Array.from({ length: 200 }, () => open(url));
  // Once games are under way, the release's server can be too busy for a handshake.
  await delay(3000);
  const round = async (): Promise<number> =>
    (await Promise.all(clients.map((client, at) => play(client, `bot ${at}`, LONG_GAME)))).reduce(
      (sum, moves) => sum + moves,
    );
  await round();
  const start = performance.now();
  const moves = (await round()) + (await round());
  const seconds = (performance.now() - start) / 1000;
  for (const client of clients) client.close();
  child.kill();
  return moves / seconds;
}

async function countErrors({ url, child }: Listener, bots: number): Promise<number> {
  const clients = Array.from({ length: bots }, () => connect(url));
  const results = await Promise.allSettled(
    clients.map((client, at) => play(client, `bot ${at}`, { mode: 'duel', adversary: 'three-sevenths' })),
  );
  for (const client of clients) client.close();
  child.kill();
  const errors = results.flatMap((result) => (result.status === 'rejected' ? String(result.reason) : []));
  for (const error of new Set(errors)) console.error(error);
  return errors.length;
}

/** The server's resident megabytes after each tenth of the games. */
async function traceMemory({ url }: Listener, games: number): Promise<number[]> {
  const clients = Array.from({ length: 100 }, () => connect(url));
  const megabytes: number[] = [];
  for (let tenth = 0; tenth < 10; tenth++) {
    await Promise.all(
      clients.map(async (client, at) => {
        for (let game = 0; game < games / 1000; game++)
          await play(client, `bot ${tenth} ${at}`, { mode: 'duel', adversary: 'four-thirds' });
      }),
    );
    megabytes.push(
      Number(/^process_resident_memory_bytes (\d+)/m.exec(await (await fetch(`${url}/metrics`)).text())![1]) / 2 ** 20,
    );
  }
  return megabytes;
}

printMachine();
const release = buildRelease();
const released = await import(pathToFileURL(join(release, 'client.js')).href);
const before = await movesPerSecond(await startServer([], join(release, 'squarena.js')), released.connect);
const now = await movesPerSecond(await startServer(), connect);
const rows = [
  [
    '200 bots, moves a second',
    `${now.toFixed(0)}, which is ${(now / before).toFixed(1)} × the release's`,
    '≥ 0.9 ×',
    judge(now >= 0.9 * before),
  ],
];
if (process.argv[2] !== 'speed') {
  const errors = await countErrors(await startServer(UNLIMITED), 2000);
  const megabytes = await traceMemory(await startServer(UNLIMITED), 20_000);
  const [middle, end] = [percentile(megabytes.slice(3, 6), 0.5), percentile(megabytes.slice(7), 0.5)];
  rows.push(
    ['2,000 bots at once, errors', String(errors), '0', judge(errors === 0)],
    [
      'MB after each 2,000 of 20,000 games',
      megabytes.map(Math.round).join(', '),
      'second half adds ≤ 10%',
      judge(end <= 1.1 * middle),
    ],
  );
}
printTable(['What', 'Measured', 'Target', ''], rows);
process.exit();
