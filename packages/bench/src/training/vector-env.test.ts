import { generateSequence, MAX_SEED, seededRandom, sumAreas, verifyPacking } from '@squarena/core';
import { adviseTurn, playLine } from '@squarena/grid';
import { LEVELS } from '@squarena/levels';
import { listCandidates } from '@squarena/space';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bench } from '../bench-call.ts';
import { BENCH_CASES } from '../cases.ts';
import { seedOfEpisode } from '../entrants/seeds.ts';
import { FEATURES, listTasks, VectorEnv } from './vector-env.ts';

const rowsOf = ({ choices: { rows, count } }) =>
  Array.from({ length: count }, (_, at) => [...rows.subarray(at * FEATURES.length, (at + 1) * FEATURES.length)]);

/** Plays one game in each slot. `choose` gets a report and the game's document. */
function playOut(env, seed, choose) {
  let reports = env.reset(seed);
  const games = reports.map(() => ({ reward: 0 }));
  while (games.some(({ score }) => score === undefined)) {
    const isOn = (at) => games[at].score === undefined;
    reports = env.step(reports.map((report, at) => (isOn(at) ? choose(report, () => env.document(at)) : 0)));
    for (const [at, { reward, score }] of reports.entries()) {
      if (!isOn(at)) continue;
      games[at] = { reward: games[at].reward + reward, score, packing: score !== undefined && env.document(at) };
      if (score !== undefined) expect(verifyPacking(games[at].packing).legal).toBe(true);
    }
  }
  return games;
}

const cornerCost = (x, y) => Math.max(x, y) + 0.1 * Math.min(x, y);
function nearestCorner(report) {
  const costs = rowsOf(report).map(([x, y]) => cornerCost(x, y));
  return costs.indexOf(Math.min(...costs));
}

test.each(BENCH_CASES.filter(({ isSearched, grid }) => !isSearched && !grid))(
  'a policy has the same scores on $name as in bench, and its rewards add up',
  async ({ name, measure, container }) => {
    const entrants = { mine: { priority: (_, { x, y }) => -cornerCost(x, y) } };
    const [{ scores }] = (await bench({ entrants, cases: [name], runs: 2, seed: 7, rounds: 0 })).rows;
    const games = playOut(new VectorEnv({ task: name, count: scores.length, sequences: 'bench' }), 7, nearestCorner);
    expect(games.map(({ score }) => score)).toEqual(scores.map((score) => score[measure] ?? 1));
    for (const { reward, packing } of games)
      expect(reward).toBeCloseTo(container === 'dynamic' && packing.game ? packing.minDensity : packing.density, 12);
  },
);

test.each(listTasks().filter((name) => /^(searched|grid|levels|first)/.test(name)))(
  'random moves play %s to its end, with finite features',
  (task) => {
    const random = seededRandom(1);
    const games = playOut(new VectorEnv({ task, count: 2, maxCandidates: 8 }), 1, (report) => {
      expect([report.choices.count <= 8, report.choices.rows.every(Number.isFinite)]).toEqual([true, true]);
      return Math.floor(random() * report.choices.count);
    });
    expect(games.map(({ score }) => score >= 0)).toEqual([true, true]);
  },
);

test('every level can be won with its candidates, in either seat', () => {
  for (const level of LEVELS) {
    const [{ score, reward, packing }] = playOut(new VectorEnv({ task: level.id, count: 1 }), 1, (report, read) => {
      const state = playLine(level, read().squares.slice(level.squares.length), report.side).at(-1);
      const { winning, sides } = adviseTurn(state);
      const isRight = ([x, y, side]) =>
        report.side ? x === winning[0].x && y === winning[0].y : Math.round(side * level.container) === sides[0];
      return rowsOf(report).findIndex(isRight);
    });
    expect([level.id, score]).toEqual([level.id, 1]);
    expect(reward).toBeCloseTo(level.seat === 'placer' ? packing.density : 1, 12);
  }
});

test('the candidates are the usual ones, and a cut keeps those in the narrowest holes, in order', () => {
  playOut(new VectorEnv({ task: 'uniform-1/4', count: 1, maxCandidates: 12 }), 3, (report, read) => {
    const all = listCandidates(read(), report.side);
    const widthOf = ({ hole }) => Math.min(hole.width, hole.height);
    const kept = new Set(all.toSorted((a, b) => widthOf(a) - widthOf(b)).slice(0, 12));
    const expected = all.filter((one) => kept.has(one)).map(({ x, y }) => [x, y]);
    expect(rowsOf(report).map((row) => row.slice(0, 2))).toEqual(expected);
    return expected.length - 1;
  });
});

test('the features of a square in a known place', () => {
  // The board is 4 × 4 with a 2 at the origin, and a 2 is on offer.
  const [report] = new VectorEnv({ task: 'first-1', count: 1, image: 4 }).reset(1);
  const name = (row) => Object.fromEntries(FEATURES.map((feature, at) => [feature, row[at]]));
  const [snug, loose] = rowsOf(report).map(name);
  const common = { side: 0.5, largest_side: 0.5, fill: 0.25, budget_left: 0.5, places: 5, capacity: 0.5, growth: 0 };
  const hole = { short_fit: 1, long_fit: 0.5, short_rest: 0, long_rest: 1, cut_capacity: 0.5, intrusion: 1 };
  expect(snug).toMatchObject({ ...common, ...hole, x: 2, y: 0, near_wall: 0, far_wall: 0, capacity_lost: 0 });
  expect(snug).toMatchObject({ contact: 0.75, touching_edges: 3, widest_gap: 0.5, 'gaps_within_1/1': 0.75 });
  expect(loose).toMatchObject({ ...common, x: 2, y: 1, far_wall: 0.25, contact: 0.375, touching_edges: 2 });
  expect(loose).toMatchObject({ 'gaps_within_1/2': 0.375, 'gaps_within_1/1': 0.625, capacity_after: 0.5 });
  expect([...report.image].join('')).toBe('1100110000000000');
});

test('an image holds the fill', () => {
  playOut(new VectorEnv({ task: 'uniform-1/2', count: 1, image: 7 }), 1, ({ image }, read) => {
    expect(image.reduce((sum, pixel) => sum + pixel) / 49).toBeCloseTo(read().density, 6);
    return 0;
  });
});

test('a seed repeats exactly, however the slots are shared out, and equal seeds in a list give equal sides', () => {
  const sidesOf = (options, seed) => {
    const env = new VectorEnv({ task: 'uniform-1/2', count: 4, ...options });
    const first = env.reset(seed);
    const steps = Array.from({ length: 30 }, () => env.step(first.map(() => 0)));
    return first.map((_, slot) => [first, ...steps].map((reports) => reports[slot].side).join());
  };
  const whole = sidesOf({}, 5);
  expect([...sidesOf({ slots: [0, 1] }, 5), ...sidesOf({ slots: [1, 4] }, 5)]).toEqual(whole);
  expect(new Set([...whole, ...sidesOf({}, 6)]).size).toBe(8);
  const [a, b, c, d] = sidesOf({}, [9, 8, 9, 8]);
  expect([a === c, b === d, a === b]).toEqual([true, true, false]);
});

test('no benchmark has a training seed, nor the sides of its lower half', () => {
  const word = fc.integer({ min: 0, max: MAX_SEED });
  fc.assert(
    fc.property(word, fc.nat(65_535), fc.nat(), (seed, slot, episode) => {
      const training = seedOfEpisode(seed, slot, episode);
      const draw = (from) => sumAreas([...generateSequence('uniform', { seed: from, count: 3 })]);
      expect([training > MAX_SEED, draw(training) === draw(training % 2 ** 32)]).toEqual([true, false]);
    }),
  );
});

test('training sides are uniform, also the first sides of neighbouring slots', () => {
  const firsts = new VectorEnv({ task: 'uniform-1/4', count: 4000 }).reset(0).map(({ side }) => Math.floor(side * 16));
  const pairs = Array(16).fill(0);
  for (let at = 0; at < firsts.length; at += 2) pairs[4 * firsts[at] + firsts[at + 1]]++;
  // With 15 degrees of freedom, chance passes 38 once in a thousand.
  expect(pairs.reduce((sum, count) => sum + (count - 125) ** 2 / 125, 0)).toBeLessThan(38);
});

test('a wrong action changes no game, and a game that is over starts its next whatever the action', () => {
  const env = new VectorEnv({ task: 'first-2', count: 2 });
  expect(() => env.step([0, 0])).toThrow('call reset first');
  const first = structuredClone(env.reset(1)[0]);
  expect(() => env.step([0, 9])).toThrow('the action of game 1: expected a whole number from 0 to 8, not 9');
  expect(env.document(0).squares).toEqual([]);
  expect(env.step([0, 4]).map(({ score }) => score)).toEqual([undefined, 0]);
  expect(env.step([0, -5])[1]).toEqual(first);
});

test.each([
  [{ task: 'uniform-1/5' }, 'did you mean'],
  [{ count: 0 }, 'count: expected'],
  [{ image: 1000 }, "the image's side"],
  [{ sequences: 'test' }, 'training or bench'],
  [{ task: 'searched', sequences: 'bench' }, 'anew for each entrant'],
])('%j is refused', (options, message) => {
  expect(() => new VectorEnv({ task: 'uniform-1/4', count: 1, ...options }).reset(1)).toThrow(message);
});
