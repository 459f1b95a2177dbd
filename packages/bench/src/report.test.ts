import { ALGORITHMS, createAlgorithm } from '@squarena/online';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runOnline } from './benchmark-run.ts';
import { caseOfSides, findCase, listMeasures } from './cases.ts';
import { entrantOf, planLegs, runLeg } from './plan.ts';
import { MEASURES, Scoreboard } from './report.ts';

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
    expect(row.measures).toMatchObject({ minDensity: { mean: 0, worst: 0 }, sideRatio: { mean: 2 ** 36 } });
  }
  expect(pairings[0]).toMatchObject({ entrant: 'faulty', losses: 1 });
});

test('turning any run into a forfeit never improves a figure, a rank or a pairing of its entrant', () => {
  const RUNS = 3;
  const entrants = ['a', 'b', 'c'].map((name) => ({ ...entrantOf('greedy'), kind: 'module', name }));
  const cases = ['uniform-1/4', 'spoiler', 'lookahead', 'dynamic-uniform', 'grid-7'].map(findCase);
  const legs = planLegs(
    entrants,
    cases.map((benchCase) => ({ ...benchCase, share: 1 })),
    RUNS,
  );
  const part = fc.double({ min: 0, max: 1, noNaN: true });
  const result = fc.record({
    part,
    seconds: part.map((value) => value + 0.01),
    isForfeit: fc.nat(4).map((at) => at === 0),
  });
  function reportOf(results) {
    const scoreboard = new Scoreboard(legs, 1);
    for (const [at, leg] of legs.entries()) {
      const { part, seconds, isForfeit } = results[at];
      const values = listMeasures(leg.benchCase.measure).map((measure) => [
        measure,
        measure === 'sideRatio' ? 1 + 99 * part : part,
      ]);
      const outcome = isForfeit ? { forfeit: 'it threw', seconds: 0 } : { ...Object.fromEntries(values), seconds };
      scoreboard.record(leg, { scores: [{ run: leg.firstRun, placed: 10, ...outcome }], pictures: [] });
    }
    return scoreboard.report();
  }
  /** All that the report says of an entrant, as numbers for which higher is better. */
  function figuresOf({ rows, pairings }, name) {
    const signed = (row, measure, key) => row.measures[measure][key] * (MEASURES[measure].isHigherBetter ? 1 : -1);
    const rank = (row) =>
      rows.filter(
        (other) => other.case === row.case && signed(other, row.measure, 'mean') > signed(row, row.measure, 'mean'),
      ).length;
    const ofRow = (row) => [
      -rank(row),
      row.perSecond ?? 0,
      ...Object.keys(row.measures).flatMap((measure) => [signed(row, measure, 'mean'), signed(row, measure, 'worst')]),
    ];
    const own = ({ entrant }) => entrant === name;
    return [...rows.filter(own).flatMap(ofRow), ...pairings.filter(own).flatMap(({ wins, losses }) => [wins, -losses])];
  }
  const all = fc.array(result, { minLength: legs.length, maxLength: legs.length });
  fc.assert(
    fc.property(all, fc.nat(legs.length - 1), (results, at) => {
      const forfeited = results.with(at, { ...results[at], isForfeit: true });
      const [before, after] = [results, forfeited].map((each) => figuresOf(reportOf(each), legs[at].entrant.name));
      expect(after.filter((figure, index) => !(figure <= before[index]))).toEqual([]);
    }),
  );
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
