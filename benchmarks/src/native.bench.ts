// Fill and speed beside stb_rect_pack and the first release, on whole sides. It needs g++ and libstb-dev.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { packSides, type Size, seededRandom } from '@squarena/core';
import { createAlgorithm } from '@squarena/online';
import { scratchFolder } from './command.ts';
import { medianSeconds } from './measure.ts';
import { buildRelease } from './release.ts';
import { judge, printMachine, printTable } from './report.ts';

const WORKLOADS = [
  { least: 1, most: 256, side: 1024, runs: 1000 },
  { least: 1, most: 64, side: 1024, runs: 100 },
  { least: 8, most: 64, side: 4096, runs: 10 },
];

interface Result {
  readonly fill: number;
  readonly rate: number;
}

function drawSides({ least, most, side }: (typeof WORKLOADS)[number], seed: number): Float64Array {
  const random = seededRandom(seed);
  const sides: number[] = [];
  for (let area = 0; area <= side * side; area += sides.at(-1)! ** 2)
    sides.push(least + Math.floor(random() * (most - least + 1)));
  return Float64Array.from(sides);
}

/** The fill is measured under the referee, and the speed without it. */
function measure(create: typeof createAlgorithm, name: string, container: Size, sequences: Float64Array[]): Result {
  const packings = sequences.map((sides) => packSides(create(name, container), container, sides));
  const work = (): void => {
    for (const sides of sequences) {
      const algorithm = create(name, container);
      for (let at = 0; algorithm.place(sides[at]!); ) at++;
    }
  };
  const seconds = medianSeconds(work, name === 'skyline' ? 21 : 3);
  return {
    fill: packings.reduce((sum, { density }) => sum + density, 0) / packings.length,
    rate: packings.reduce((sum, { squares }) => sum + squares.length, 0) / seconds,
  };
}

const stbProgram = join(scratchFolder(), 'stb');
execFileSync('g++', ['-O3', '-o', stbProgram, fileURLToPath(new URL('../entrants/stb.cpp', import.meta.url))]);
const released = await import(pathToFileURL(join(buildRelease(), 'index.js')).href);

const results = WORKLOADS.map((workload) => {
  const sequences = Array.from({ length: workload.runs }, (_, run) => drawSides(workload, run + 1));
  const container = { width: workload.side, height: workload.side };
  const input = [workload.side, ...sequences.map((sides) => `${sides.length} ${sides.join(' ')}`)].join('\n');
  const [fill, rate] = String(execFileSync(stbProgram, { input })).split(' ').map(Number) as [number, number];
  const ours = (name: string): Result => measure(createAlgorithm, name, container, sequences);
  return {
    stb: { fill, rate },
    skyline: ours('skyline'),
    greedy: ours('greedy'),
    hybrid: ours('hybrid'),
    'released greedy': measure(released.createAlgorithm, 'greedy', container, sequences),
  };
});

type Results = (typeof results)[number];
const columns = WORKLOADS.map(({ least, most, side }) => `${least}..${most} in ${side.toLocaleString('en')}`);
const describe = ({ fill, rate }: Result): string =>
  `${fill.toFixed(3)} at ${Number(rate.toPrecision(2)).toLocaleString('en')}`;
const row = (what: string, value: (results: Results) => number, ...least: number[]): string[] => [
  what,
  ...results.map((result) => value(result).toFixed(2)),
  `≥ ${least.join(', ')}`,
  judge(results.every((result, at) => value(result) >= (least[at] ?? least[0]!))),
];

printMachine();
printTable(
  ['Fill, and squares a second', ...columns],
  (Object.keys(results[0]!) as (keyof Results)[]).map((name) => [
    name,
    ...results.map((result) => describe(result[name])),
  ]),
);
printTable(
  ['What', ...columns, 'Target', ''],
  [
    row("greedy, times the release's speed", (of) => of.greedy.rate / of['released greedy'].rate, 3),
    row('greedy, points ahead of the release', (of) => 100 * (of.greedy.fill - of['released greedy'].fill), -0.3),
    row("skyline, times stb's speed", (of) => of.skyline.rate / of.stb.rate, 0.5, 0.5, 1),
    row('skyline, points ahead of stb', (of) => 100 * (of.skyline.fill - of.stb.fill), 0),
    row('hybrid, points ahead of greedy', (of) => 100 * (of.hybrid.fill - of.greedy.fill), -3.5),
  ],
);
