// Mean fill at the first rejection, on the same refereed sequences for all.
import { generateSequence, type OnlineAlgorithm, packSides, UNIT_SQUARE } from '@squarena/core';
import { algorithmsFor } from '@squarena/online';
import maxRects, { SETTINGS as MAXRECTS_SETTINGS } from '../entrants/maxrects-packer.js';
import shelfPack from '../entrants/shelf-pack.js';
import { judge, printTable } from './report.ts';

const SEEDS = 1000;
const DISTRIBUTIONS = [
  { label: 'uniform (0, 1/4]', name: 'uniform', max: 1 / 4 },
  { label: 'uniform (0, 1/2]', name: 'uniform', max: 1 / 2 },
  { label: 'log-uniform [2⁻⁷, 2⁻²]', name: 'log-uniform', max: 1 / 4 },
];

function meanFills(create: () => OnlineAlgorithm): number[] {
  return DISTRIBUTIONS.map(({ name, max }) => {
    let total = 0;
    for (let seed = 1; seed <= SEEDS; seed++) {
      total += packSides(create(), UNIT_SQUARE, generateSequence(name, { seed, max, area: 2 })).density;
    }
    return total / SEEDS;
  });
}

const bySetting = MAXRECTS_SETTINGS.map((setting) => meanFills(() => maxRects(UNIT_SQUARE, setting)));
const peer = DISTRIBUTIONS.map((_, at) => Math.max(...bySetting.map((fills) => fills[at]!)));
const fills = new Map(
  algorithmsFor(UNIT_SQUARE).map((entry) => [entry.name, meanFills(() => entry.create(UNIT_SQUARE))]),
);
fills.set('maxrects-packer, best setting for each', peer).set(
  '@mapbox/shelf-pack',
  meanFills(() => shelfPack(UNIT_SQUARE)),
);
printTable(
  ['Packer', ...DISTRIBUTIONS.map(({ label }) => label)],
  [...fills].map(([name, row]) => [name, ...row.map((fill) => fill.toFixed(3))]),
);

const pointsAhead = (name: string): number[] => fills.get(name)!.map((fill, at) => 100 * (fill - peer[at]!));
const meanLead = pointsAhead('greedy').reduce((sum, lead) => sum + lead) / DISTRIBUTIONS.length;
const [greedyLead, hybridLead] = ['greedy', 'hybrid'].map((name) => Math.min(...pointsAhead(name))) as [number, number];
printTable(
  ['Points ahead of maxrects-packer', 'Measured', 'Target', ''],
  [
    ['greedy, least', greedyLead.toFixed(1), '≥ 0', judge(greedyLead >= 0)],
    ['greedy, mean', meanLead.toFixed(1), '≥ 2', judge(meanLead >= 2)],
    ['hybrid, least', hybridLead.toFixed(1), '≥ -2', judge(hybridLead >= -2)],
  ],
);
