// Fills a release's database with an open and a finished game of every mode, and notes what its server says of them.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const GAMES = [
  { mode: 'duel', adversary: 'three-sevenths', name: 'Zoë', kind: 'person' },
  { mode: 'duel', adversary: 'lookahead', seed: 3, name: 'seeded' },
  { mode: 'duel', adversary: 'four-thirds', practice: true, kind: 'person' },
  { mode: 'duel', adversary: 'spoiler', budget: 0.5, name: 'a bot' },
  { mode: 'survival', name: 'Zoë', kind: 'person' },
  { mode: 'challenge', algorithm: 'hybrid', name: 'Zoë', kind: 'person' },
  { mode: 'challenge', algorithm: 'brubach', name: 'a bot' },
  { mode: 'challenge', algorithm: 'greedy', name: 'a bot' },
  { mode: 'match', game: 'budget', budget: 1, seat: 'placer', name: 'Zoë', kind: 'person' },
];
const MOVES_IN_OPEN_GAME = 3;
/** A longer game against `hybrid`, for later releases in which it moves otherwise. */
const LONG_GAME = { request: { mode: 'challenge', algorithm: 'hybrid', name: 'long' }, side: 0.1, moves: 30 };

export async function recordGames(command, folder, rootUrl) {
  const { io } = createRequire(`${rootUrl}/apps/cli/`)('socket.io-client');
  const { createAlgorithm } = await import(`${rootUrl}/apps/cli/dist/index.js`);
  const data = mkdtempSync(join(tmpdir(), 'squarena-'));
  const server = spawn(process.execPath, [command, 'serve', '--port', '0', '--data', data, '--log', 'silent']);
  const socket = io(/http:\S+/.exec(await once(server.stdout, 'data'))[0], { transports: ['websocket'] });
  async function ask(name, payload) {
    const { ok, ...answer } = await socket.emitWithAck(name, payload);
    if (!ok) throw new Error(answer.message);
    return answer;
  }

  /** `greedy` places, and the sides that a seat offers grow until one does not fit. */
  async function play(request, moves, side) {
    const { gameId, token, seat, invitation } = await ask('game:create', request);
    const tokens = { [seat]: token, ...(invitation && { offerer: invitation }) };
    if (invitation && moves > 0) await ask('game:join', { gameId, token: invitation, name: 'guest' });
    const events = [];
    for (let made = 0; ; ) {
      events.push(...(await ask('game:events', { gameId, from: events.length })).events);
      const last = events.at(-1);
      const turn = last.type === 'square' || last.type === 'undone' ? 'placer' : 'offerer';
      if (last.type !== 'end' && !tokens[turn]) continue;
      if (last.type === 'end' || made++ === moves) break;
      const move = request.practice && made === 2 ? { undo: true } : chooseMove(events, turn, side);
      await ask('game:move', { gameId, token: tokens[turn], number: events.length, move });
    }
    return { request, gameId, tokens, ...(await ask('game:events', { gameId, from: 0 })) };
  }

  function chooseMove(events, turn, fixedSide) {
    if (fixedSide) return { side: fixedSide };
    const offers = new Map(events.flatMap(({ type, index, side }) => (type === 'square' ? [[index, side]] : [])));
    if (turn === 'offerer') return offers.size < 6 ? { side: 0.11 + 0.1 * offers.size } : { stop: true };
    const greedy = createAlgorithm('greedy', events[0].container);
    const asked = events.at(-1).index ?? events.findLast(({ type }) => type === 'placed').square.index;
    const { x, y } = [...offers.values()]
      .slice(0, asked + 1)
      .map((side) => greedy.place(side))
      .at(-1);
    return { x, y };
  }

  const games = [await play(GAMES.at(-1), 0)];
  for (const request of GAMES) games.push(await play(request, MOVES_IN_OPEN_GAME), await play(request, Infinity));
  games.push(await play(LONG_GAME.request, LONG_GAME.moves, LONG_GAME.side));
  const boards = {};
  for (const board of ['duel/three-sevenths', 'challenge/hybrid'])
    boards[board] = (await ask('leaderboard', { board })).standings;
  socket.close();
  server.kill();
  await once(server, 'close');
  copyFileSync(join(data, 'squarena.db'), join(folder, 'squarena.db'));
  rmSync(data, { recursive: true });
  return { games, boards };
}
