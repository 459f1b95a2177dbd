import { rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ERROR_CODES, LIMITS, REQUESTS } from '@squarena/client';
import { scratchFile } from '@squarena/testing';
import fc from 'fast-check';
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { serve } from './serve.ts';
import { clientOf, connectionTo, rawSocket } from './sockets.ts';

const DUEL = { mode: 'duel', adversary: 'four-thirds' };
const STREAM = { algorithm: 'dynamic-brick', container: 'dynamic' };
let url = '';
beforeAll(async () => {
  ({ url } = await serve({ origins: ['https://squares.example'] }));
});

test('it listens on loopback, with a strict policy and a health route', async () => {
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:/);
  const policy = (await fetch(url)).headers.get('content-security-policy');
  expect(policy).toContain("default-src 'self'");
  expect(policy).not.toContain('unsafe');
  expect(await (await fetch(`${url}/health`)).json()).toMatchObject({ status: 'ok', protocol: 1 });
});

test('pages of other sites cannot connect', async () => {
  const from = (headers) => rawSocket(url, { extraHeaders: headers });
  await expect(from({ Origin: 'https://elsewhere.example' })).rejects.toThrow();
  await expect(from({ Origin: 'null' })).rejects.toThrow();
  await expect(from({ Origin: 'http://rebound.example', Host: 'rebound.example' })).rejects.toThrow();
  expect((await from({ Origin: url })).connected).toBe(true);
  expect((await from({ Origin: 'https://squares.example' })).connected).toBe(true);
});

test('another version of the protocol is told so', async () => {
  await expect(rawSocket(url, { auth: { protocol: 2 } })).rejects.toMatchObject({
    data: { code: 'unsupported-protocol' },
  });
});

test('every request survives malformed payloads, with a code and a sentence', async () => {
  const socket = await rawSocket(url);
  const ticket = await socket.emitWithAck('game:create', DUEL);
  const { streamId } = await socket.emitWithAck('stream:open', { ...STREAM, name: 'fuzzed' });
  const valid = {
    'game:create': {
      ...DUEL,
      adversary: 'spoiler',
      budget: 0.01,
      seed: 1,
      name: 'n',
      requestId: 'sixteen or more characters',
    },
    'game:retry': { gameId: ticket.gameId, square: 0 },
    'game:rematch': ticket,
    'game:practice': ticket,
    'game:join': { ...ticket, name: 'n', kind: 'bot' },
    'game:move': { ...ticket, number: 2, move: { x: 0, y: 0 } },
    'game:events': { gameId: ticket.gameId, from: 0 },
    'game:subscribe': { gameId: ticket.gameId, from: 0 },
    'game:unsubscribe': { gameId: ticket.gameId },
    'stream:open': { ...STREAM, onReject: 'skip', name: 'fuzzed' },
    'stream:resume': { streamId },
    'stream:batch': { streamId, firstIndex: 0, sides: new Uint8Array(8) },
    'stream:close': { streamId: 'none' },
    'stream:watch': { name: 'none', from: 0 },
    lobby: {},
    leaderboard: { board: 'none' },
    'name:claim': { name: 'n', key: 'sixteen or more characters' },
    histogram: { board: 'none' },
    'progress:read': { key: 'sixteen or more characters' },
    'progress:add': { key: 'sixteen or more characters', progress: { bestStreak: 1 } },
    'puzzle:ratings': {},
  };
  expect(Object.keys(valid)).toEqual(Object.keys(REQUESTS));
  const junk = fc.oneof(
    fc.jsonValue({ maxDepth: 2, stringUnit: 'binary' }),
    fc.uint8Array(),
    fc.constantFrom(-1, 1e308, '\0', '\uD800', '__proto__'),
  );
  for (const name of [...Object.keys(valid), 'error', 'constructor']) {
    const fields = valid[name] ?? {};
    const spoilt = fc
      .tuple(fc.constantFrom('extra', ...Object.keys(fields).filter((key) => key !== 'from')), junk)
      .map(([key, value]) => ({ ...fields, [key]: value }));
    await fc.assert(
      fc.asyncProperty(fc.oneof(junk, spoilt), async (payload) => {
        socket.emit(name, payload);
        const answer = await socket.emitWithAck(name, payload);
        if (answer.ok) return;
        expect(ERROR_CODES.filter((code) => code !== 'internal-error')).toContain(answer.code);
        expect(answer.message).toMatch(/\w+ \w+/);
      }),
      { numRuns: 120 },
    );
  }
  expect((await fetch(`${url}/health`)).status).toBe(200);
});

test('each limit has its code', async () => {
  const fresh = await serve({ addressFactor: 3 });
  const many = (count, send) => Array.from({ length: count }, send);
  const socket = await rawSocket(fresh.url);
  const streams = [];
  for (let count = 0; count <= LIMITS.openStreams; count++)
    streams.push(await socket.emitWithAck('stream:open', STREAM));
  expect(streams.map(({ code }) => code).slice(-2)).toEqual([undefined, 'too-many-streams']);
  const batch = (bytes) => ({ streamId: streams[0].streamId, firstIndex: 0, sides: new Uint8Array(bytes) });
  expect(await socket.emitWithAck('stream:batch', batch(8 * LIMITS.sidesInBatch + 8))).toMatchObject({
    code: 'message-too-large',
  });
  await expect(connectionTo(fresh.url).request('stream:batch', batch(LIMITS.messageBytes + 8))).rejects.toMatchObject({
    code: 'message-too-large',
  });

  const { gameId } = await socket.emitWithAck('game:create', DUEL);
  const waits = many(LIMITS.unansweredRequests + 1, () =>
    socket.emitWithAck('game:events', { gameId, from: 2 }).catch(() => {}),
  );
  expect(await waits.at(-1)).toMatchObject({ code: 'too-many-requests' });
});

test("a request over a connection's rate is refused for the moment, and our client sends it again", async () => {
  // With the clock held, the limit is reached on a machine of any speed.
  vi.setSystemTime(Date.now());
  onTestFinished(() => vi.useRealTimers());
  const hasty = connectionTo((await serve()).url);
  const { gameId } = await hasty.request('game:create', DUEL);
  const { streamId } = await hasty.request('stream:open', STREAM);
  for (let left = LIMITS.requestsPerSecond - 2; left > 0; left -= 100)
    await Promise.all(
      Array.from({ length: Math.min(left, 100) }, () => hasty.send('game:events', { gameId, from: 0 })),
    );

  // These are sent only once, so they are never turned away.
  await hasty.send('game:unsubscribe', { gameId });
  expect(await hasty.send('stream:close', { streamId })).toMatchObject({ summary: { placed: 0 } });

  const repeated = [hasty.request('game:create', DUEL), hasty.request('lobby', {})];
  await expect(hasty.send('game:create', DUEL)).rejects.toMatchObject({ code: 'rate-limited', isTemporary: true });
  vi.setSystemTime(Date.now() + 1000);
  expect(await Promise.all(repeated)).toMatchObject([{ gameId: expect.any(String) }, { finished: [] }]);
});

test("our client does not wait out an address's limit on new games", async () => {
  const connection = connectionTo((await serve({ addressFactor: 0.001 })).url);
  await connection.request('game:create', DUEL);
  await expect(connection.request('game:create', DUEL)).rejects.toMatchObject({
    code: 'rate-limited',
    isTemporary: false,
  });
});

test('an address has a share of games, streams and connections, and what is refused does not count', async () => {
  const server = await serve({ proxies: 1, addressFactor: 0.01 });
  const from = (address) => rawSocket(server.url, { extraHeaders: { 'X-Forwarded-For': address } });
  const [greedy, other] = [await from('192.0.2.1'), await from('192.0.2.2')];
  const codes = async (socket, count, name, request) => {
    const answers = [];
    while (answers.length < count) answers.push((await socket.emitWithAck(name, request)).code ?? 'ok');
    return answers;
  };
  expect(new Set(await codes(greedy, 20, 'game:create', { ...DUEL, adversary: '' }))).toEqual(new Set(['bad-request']));
  expect((await codes(greedy, 20, 'game:create', DUEL)).slice(4)).toEqual(['ok', ...Array(15).fill('too-many-games')]);
  expect(await codes(greedy, 2, 'name:claim', { name: 'greedy', key: 'sixteen or more characters' })).toEqual([
    'ok',
    'rate-limited',
  ]);
  expect(await codes(greedy, 2, 'stream:open', STREAM)).toEqual(['ok', 'too-many-streams']);
  for (let count = 1; count < 10; count++) await from('192.0.2.1');
  await expect(from('192.0.2.1')).rejects.toMatchObject({ data: { code: 'too-many-connections' } });
  expect([await codes(other, 1, 'game:create', DUEL), await codes(other, 1, 'stream:open', STREAM)]).toEqual([
    ['ok'],
    ['ok'],
  ]);
});

test('streams share a cap on memory, and the largest gives way', async () => {
  const client = clientOf((await serve({ streamsMegabytes: 25 })).url);
  const count = async (sides, algorithm) => {
    let answered = 0;
    for await (const batch of client.pack(sides, { algorithm, container: 'dynamic' })) answered += batch.sides.length;
    return answered;
  };
  await expect(count(new Float64Array(3e6).fill(1), 'greedy')).rejects.toMatchObject({
    code: 'stream-too-large',
    message: expect.stringContaining('all streams together'),
  });
  expect(await count([1, 2], 'dynamic-brick')).toBe(2);
});

test('no request for a file ends the server', async () => {
  const [page, asset] = [scratchFile('index.html', 'twenty bytes of text'), 'gone.js'];
  writeFileSync(join(dirname(page), asset), '');
  const server = await serve({ arenaFolder: dirname(page) });
  rmSync(join(dirname(page), asset));
  const status = async (path, options) => (await fetch(`${server.url}${path}`, options)).status;
  const ranges = ['10-5', '99-', '-0', '0-3', 'x'].map((range) =>
    status('/', { headers: { Range: `bytes=${range}` } }),
  );
  expect((await Promise.all(ranges)).slice(0, 4)).toEqual([416, 416, 416, 206]);
  expect(await Promise.all(['/gone.js', '/%', '/%00', '/..%2f..%2fetc'].map((path) => status(path)))).toEqual([
    404, 400, 400, 403,
  ]);
  expect([await status('/', { method: 'POST' }), await status('/health')]).toEqual([405, 200]);
});
