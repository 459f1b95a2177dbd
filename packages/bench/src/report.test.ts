import { ALGORITHMS, createAlgorithm } from '@squarena/online';
import { expect, test } from 'vitest';
import { runOnline } from './benchmark-run.ts';
import { caseOfSides, findCase } from './cases.ts';
import { entrantOf, planLegs, runLeg } from './plan.ts';
import { Scoreboard } from './report.ts';

async function bench(entrants, cases, runs, create = (container, { source }) => createAlgorithm(source, container)) {
  const legs = planLegs(entrants, cases, runs);
  const scoreboard = new Scoreboard(legs, 1);
  for (const leg of legs.toReversed()) {
    const attempt = (benchmarkRun) => runOnline((container) => create(container, leg.entrant), benchmarkRun);
    scoreboard.record(leg, await runLeg(leg, { seed: 1, withPictures: false }, attempt));
  }
  return scoreboard.report();
}

test('an algorithm against itself is a draw, and against a baseline a win', async () => {
  const entrants = [entrantOf('greedy'), { ...entrantOf('greedy'), name: 'twin' }, entrantOf('shelf')];
  const { pairings } = await bench(entrants, [findCase('uniform-1/4')], 30);
  expect(pairings.slice(0, 2)).toMatchObject([
    { entrant: 'greedy', opponent: 'twin', wins: 0, draws: 30, losses: 0, verdict: 'draw' },
    { entrant: 'greedy', opponent: 'shelf', verdict: 'better' },
  ]);
});

test('the measures of sequences worked out by hand', async () => {
  const cases = [
    caseOfSides('fixed', [0.5, 0.6], { width: 1, height: 1 }),
    caseOfSides('two', [1, 1], 'dynamic'),
    caseOfSides('one large', [3, 1], 'dynamic'),
  ];
  const [fixed, two, oneLarge] = (await bench([entrantOf('greedy')], cases, 9)).rows.map(({ measures }) => measures);
  expect([fixed.fill.mean, fixed.breakingArea.mean, two.minDensity.mean]).toEqual([0.25, 0.61, 0.5]);
  expect(two.sideRatio.mean).toBeCloseTo(Math.SQRT2, 12);
  expect(oneLarge.sideRatio.mean).toBeCloseTo(4 / Math.sqrt(10), 12);
});

test.each([
  ['stacks its squares', { place: () => ({ x: 0, y: 0 }) }, 'overlaps square 0'],
  ['throws', { place: () => JSON.parse('') }, 'JSON'],
  ['answers late', { place: async () => ({ x: 0, y: 0 }) }, 'must return { x, y } or null'],
  ['gives up in a dynamic container', { place: () => null }, 'always has room'],
])('an entrant that %s forfeits, and loses', async (_what, algorithm, reason) => {
  const entrants = [{ ...entrantOf('greedy'), name: 'faulty' }, entrantOf('dynamic-brick')];
  const create = (container, { name, source }) => (name === 'faulty' ? algorithm : createAlgorithm(source, container));
  const { rows, pairings } = await bench(entrants, [findCase('dynamic-uniform'), findCase('four-thirds')], 2, create);
  for (const row of rows.filter(({ entrant }) => entrant === 'faulty')) {
    expect(row).toMatchObject({ forfeits: 1, scores: [{ forfeit: expect.stringContaining(reason) }] });
    expect(row.measures).toEqual({});
  }
  expect(pairings[0]).toMatchObject({ entrant: 'faulty', losses: 1 });
});

const WORST_KNOWN = {
  hybrid: 0.473,
  greedy: 0.495,
  brubach: 0.415,
  'recursive-shelf': 0.3438,
  'dynamic-brick': 0.167,
  shelf: 0.04,
  'best-box': 0.3,
};

test.each(ALGORITHMS.filter(({ name }) => name in WORST_KNOWN))(
  "$name's worst known sequence is still that bad for it",
  async ({ name }) => {
    const [{ measures, measure, guarantee }] = (await bench([entrantOf(name)], [findCase(`worst-for-${name}`)], 1))
      .rows;
    expect(measures[measure].worst).toBeLessThan(WORST_KNOWN[name]);
    expect(measures[measure].worst).toBeGreaterThan(guarantee ?? 0);
  },
);
