// What every `GameStore` must do.
import { describe, expect, test } from 'vitest';

const seat = (name, kind = 'bot', guest = false) => ({
  tokenHash: kind === 'built-in' ? null : `hash of ${name}`,
  taker: name === null ? null : { name, kind, ...(guest && { guest }) },
  bankMs: 1234.5,
});
const record = (id, changes = {}) => ({
  id,
  revision: 1,
  eventCount: 0,
  settings: { mode: 'duel', game: 'growth', container: 'dynamic', practice: false },
  board: null,
  seats: { placer: seat('"Ann"; 🟥'), offerer: seat(null) },
  squares: 1,
  density: 0.1 + 0.2,
  outcome: null,
  score: null,
  entry: null,
  isDue: false,
  client: null,
  updatedAt: 1_800_000_000_000,
  ...changes,
});
const offers = (...sides) => sides.map((side) => ({ event: { type: 'square', index: 0, side } }));
const ids = (games) => games.map(({ id, gameId }) => id ?? gameId);

/** `openTwice` gives two handles on one new, empty store, as two hosts would have. */
export function describeStoreContract(name, openTwice) {
  async function storeWith(records) {
    const [store, other] = await openTwice();
    for (const each of records) expect(await store.append(each, [])).toBe(true);
    return other;
  }

  describe(`${name} keeps the store's contract`, () => {
    test('a game comes back as it was stored, from any event on', async () => {
      const [store, other] = await openTwice();
      const entries = [...offers(1 / 3, 1e-100), { ...offers(2)[0], memory: { plan: [0.1, null] } }];
      const settings = { ...record('a').settings, practice: true };
      const last = record('a', { revision: 2, eventCount: 3, settings, board: 'b', outcome: 'finished', score: 3 / 7 });
      await store.append(record('a', { eventCount: 2 }), entries.slice(0, 2));
      await store.append(record('ab', { eventCount: 1 }), offers(9));
      await store.append(last, entries.slice(2));
      for (const from of [0, 2, 3])
        expect(await other.read('a', from)).toEqual({ record: last, entries: entries.slice(from) });
      expect((await other.read('a', 1, 1)).entries).toEqual([entries[1]]);
      expect(await other.read('b', 0)).toBeUndefined();
    });

    test('an append that does not follow the stored revision stores nothing', async () => {
      const [store, other] = await openTwice();
      expect(await store.append(record('a', { revision: 2 }), [])).toBe(false);
      await store.append(record('a', { eventCount: 1 }), offers(1));
      for (const revision of [1, 3])
        expect(await other.append(record('a', { revision, eventCount: 2, squares: 7 }), offers(2))).toBe(false);
      expect(await store.read('a', 0)).toEqual({ record: record('a', { eventCount: 1 }), entries: offers(1) });
    });

    test('of appends that race, one is stored, whether or not it adds an event', async () => {
      const stores = await openTwice();
      for (const revision of [1, 2, 3, 4]) {
        const known = (await stores[0].read('a', 0))?.entries ?? [];
        const rivals = [0, 1, 2, 3].map((at) => (at % 2 === revision % 2 ? offers(at) : []));
        const draft = (at) => record('a', { revision, squares: at, eventCount: known.length + rivals[at].length });
        const stored = await Promise.all(rivals.map((entries, at) => stores[at % 2].append(draft(at), entries)));
        expect(stored.filter(Boolean)).toHaveLength(1);
        const winner = stored.indexOf(true);
        expect(await stores[1].read('a', 0)).toEqual({ record: draft(winner), entries: [...known, ...rivals[winner]] });
      }
    });

    test('it lists live, idle and finished games', async () => {
      const builtIns = { placer: seat('greedy', 'built-in'), offerer: seat('spoiler', 'built-in') };
      const store = await storeWith([
        ...[1, 3, 2].map((updatedAt) =>
          record(`open ${updatedAt}`, { updatedAt, isDue: updatedAt > 1, client: `client ${updatedAt % 2}` }),
        ),
        record('resigned', { outcome: 'resigned', updatedAt: 1 }),
        record('finished', { outcome: 'finished', updatedAt: 2 }),
        record('abandoned', { outcome: 'abandoned' }),
        record('empty', { outcome: 'finished', squares: 0 }),
        record('built-ins', { outcome: 'finished', seats: builtIns }),
      ]);
      expect(await store.countOpen()).toBe(3);
      expect(ids(await store.listLive(2, 9))).toEqual(['open 3', 'open 2']);
      expect(ids(await store.listLive(0, 1))).toEqual(['open 3']);
      expect(ids(await store.listIdle(2, 9))).toEqual(['open 1']);
      expect(ids(await store.listIdle(9, 2))).toEqual(['open 1', 'open 2']);
      expect(await store.listDue(3)).toMatchObject([{ id: 'open 2', revision: 1, updatedAt: 2 }]);
      expect(await store.countOpen('client 1')).toBe(2);
      expect(ids(await store.listFinished(9))).toEqual(['finished', 'resigned']);
      expect(ids(await store.listFinished(1))).toEqual(['finished']);
    });

    const scored = (id, who, score, changes = {}) => {
      const entry = score === null ? null : { seat: 'offerer', merit: Math.round(score * 1e13) };
      return record(id, {
        board: 'b',
        outcome: 'finished',
        score,
        entry,
        seats: { placer: seat('other'), offerer: who },
        ...changes,
      });
    };

    test("a board has each participant's best game, in order, and a count of all scores", async () => {
      const store = await storeWith([
        scored('bad', seat('a'), 0.1),
        scored('best', seat('a'), 0.6),
        scored('worse', seat('a'), 0.5),
        scored('equal', seat('a'), 0.6, { updatedAt: 1_900_000_000_000 }),
        scored('namesake', seat('a', 'person'), 0.50001, { updatedAt: 2 }),
        scored('guest', seat('a', 'bot', true), 0.5),
        scored('earlier', seat('c'), 0.50001, { updatedAt: 1 }),
        scored('elsewhere', seat('d'), 0.9, { board: 'c' }),
        scored('unscored', seat('e'), null),
      ]);
      const standings = await store.standings('b');
      expect(ids(standings)).toEqual(['best', 'earlier', 'namesake', 'guest']);
      expect(standings[0]).toEqual({
        name: 'a',
        kind: 'bot',
        score: 0.6,
        squares: 1,
        outcome: 'finished',
        gameId: 'best',
      });
      expect(standings[3].guest).toBe(true);
      expect(await store.countScores('b')).toEqual([
        { score: 0.1, games: 1 },
        { score: 0.5, games: 4 },
        { score: 0.6, games: 2 },
      ]);
    });

    test('a subject has one holder', async () => {
      const [store, other] = await openTwice();
      const holders = await Promise.all([store.claim('name/ann', 'one'), other.claim('name/ann', 'two')]);
      expect([holders[1], await store.claim('name/ann', 'three'), await store.claim('name/bo', 'three')]).toEqual([
        holders[0],
        holders[0],
        'three',
      ]);
    });

    test('a long board is cut, but keeps its built-ins', async () => {
      const many = Array.from({ length: 102 }, (_, at) => scored(`game ${at}`, seat(`bot ${at}`), 1 - at / 1000));
      const store = await storeWith([...many, scored('last', seat('shelf', 'built-in'), 0.1)]);
      const standings = await store.standings('b');
      expect(ids(standings)).toEqual([...ids(many.slice(0, 100)), 'last']);
    });

    test('a day has one seed', async () => {
      const [store, other] = await openTwice();
      const seeds = await Promise.all([store.dailySeed('2030-01-01', 0), other.dailySeed('2030-01-01', 2 ** 32 - 1)]);
      expect([seeds[1], await store.dailySeed('2030-01-01', 5)]).toEqual([seeds[0], seeds[0]]);
      expect(await store.dailySeed('2030-01-02', 2 ** 32 - 1)).toBe(2 ** 32 - 1);
    });
  });
}
