// Fills a release's database with an open and a finished game of every mode, and notes what its server says of them.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';

/** It owns the name Zoë. */
const KEY = 'the-key-of-a-released-player';
const GAMES = [
  { mode: 'level', level: 'deep-1', name: 'Zoë', kind: 'person', key: KEY },
  { mode: 'level', level: 'adversary-5', name: 'a bot' },
  { mode: 'daily', name: 'Zoë', kind: 'person', key: KEY },
  { mode: 'grid', container: 9, sides: [2, 3], budget: 60, practice: true, kind: 'person' },
  { mode: 'duel', adversary: 'three-sevenths', name: 'Zoë', kind: 'person', key: KEY },
  { mode: 'duel', adversary: 'lookahead', seed: 3, name: 'seeded' },
  { mode: 'duel', adversary: 'four-thirds', practice: true, kind: 'person' },
  { mode: 'duel', adversary: 'spoiler', budget: 0.5, name: 'a bot' },
  { mode: 'survival', name: 'Zoë', kind: 'person', key: KEY },
  { mode: 'challenge', algorithm: 'hybrid', name: 'Zoë', kind: 'person', key: KEY },
  { mode: 'challenge', algorithm: 'brubach', name: 'a bot' },
  { mode: 'challenge', algorithm: 'greedy', name: 'a bot' },
  { mode: 'match', game: 'budget', budget: 1, seat: 'placer', name: 'Zoë', kind: 'person', key: KEY },
];
const MOVES_IN_OPEN_GAME = { grid: 1, other: 3 };
/** A longer game against `hybrid`, for later releases in which it moves otherwise. */
const LONG_GAME = { request: { mode: 'challenge', algorithm: 'hybrid', name: 'long' }, side: 0.1, moves: 30 };

/** `storage` is the flags that name the database. */
export async function recordGames(command, storage, rootUrl) {
  const { io } = createRequire(`${rootUrl}/apps/cli/`)('socket.io-client');
  const { createAlgorithm } = await import(`${rootUrl}/apps/cli/dist/index.js`);
  const server = spawn(process.execPath, [command, 'serve', '--port', '0', ...storage, '--log', 'silent']);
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
      const turn = last.type === 'square' || (last.type === 'undone' && !last.withOffer) ? 'placer' : 'offerer';
      if (last.type !== 'end' && !tokens[turn]) continue;
      if (last.type === 'end' || made++ === moves) break;
      const move = request.practice && made === 2 ? { undo: true } : chooseMove(events, turn, side);
      await ask('game:move', { gameId, token: tokens[turn], number: events.length, move });
    }
    return { request, gameId, tokens, ...(await ask('game:events', { gameId, from: 0 })) };
  }

  function chooseMove(events, turn, fixedSide) {
    if (fixedSide) return { side: fixedSide };
    if (events[0].game === 'grid') return chooseGridMove(events, turn);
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
  for (const request of GAMES) {
    const finished = await play(request, Infinity);
    games.push(await play(request, MOVES_IN_OPEN_GAME[finished.info.game === 'grid' ? 'grid' : 'other']), finished);
  }
  games.push(await play(LONG_GAME.request, LONG_GAME.moves, LONG_GAME.side));
  const boards = {};
  for (const board of ['duel/three-sevenths', 'challenge/hybrid', `daily/${new Date().toISOString().slice(0, 10)}`])
    boards[board] = (await ask('leaderboard', { board })).standings;
  socket.close();
  server.kill();
  await once(server, 'close');
  return { games, boards, owners: { Zoë: KEY } };
}

/** The smallest side, or the first free cell. */
function chooseGridMove([start, ...events], turn) {
  if (turn === 'offerer') return { side: Math.min(...start.sides) };
  const squares = [...(start.squares ?? [])];
  let side = 0;
  for (const event of events) {
    if (event.type === 'square') side = event.side;
    if (event.type === 'placed') squares.push(event.square);
    if (event.type === 'undone') side = squares.pop().side;
  }
  const stops = Array.from({ length: start.container.width - side + 1 }, (_, at) => at);
  const isFree = ({ x, y }) =>
    squares.every(
      (other) => Math.max(x - other.x, y - other.y) >= other.side || Math.max(other.x - x, other.y - y) >= side,
    );
  return stops.flatMap((y) => stops.map((x) => ({ x, y }))).find(isFree);
}
