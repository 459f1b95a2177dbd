// Fill and speed beside stb_rect_pack and the first release, on whole sides. It needs g++ and libstb-dev.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { packSides, type Size, seededRandom } from '@squarena/core';
import { createAlgorithm } from '@squarena/online';
import { scratchFolder } from './command.ts';
import { measureInTurns, measureRate } from './measure.ts';
import { buildRelease } from './release.ts';
import { judge, printMachine, printTable } from './report.ts';

const WORKLOADS = [
  { least: 1, most: 256, side: 1024, runs: 1000 },
  { least: 1, most: 64, side: 1024, runs: 100 },
  { least: 8, most: 64, side: 4096, runs: 10 },
];

const NAMES = ['stb', 'skyline', 'greedy', 'hybrid', 'released greedy'] as const;

type Name = (typeof NAMES)[number];
type Results = Record<Name, Result>;

interface Entrant {
  readonly fill: number;
  readonly measure: () => number;
}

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
function enter(create: typeof createAlgorithm, name: string, container: Size, sequences: Float64Array[]): Entrant {
  const packings = sequences.map((sides) => packSides(create(name, container), container, sides));
  let run = 0;
  const packNext = (): number => {
    const sides = sequences[run++ % sequences.length]!;
    const algorithm = create(name, container);
    let placed = 0;
    while (algorithm.place(sides[placed]!)) placed++;
    return placed;
  };
  return {
    fill: packings.reduce((sum, { density }) => sum + density, 0) / packings.length,
    measure: () => measureRate(packNext),
  };
}

const stbProgram = join(scratchFolder(), 'stb');
execFileSync('g++', ['-O3', '-o', stbProgram, fileURLToPath(new URL('../entrants/stb.cpp', import.meta.url))]);
const released = await import(pathToFileURL(join(buildRelease(), 'index.js')).href);

const results = WORKLOADS.map((workload) => {
  const sequences = Array.from({ length: workload.runs }, (_, run) => drawSides(workload, run + 1));
  const container = { width: workload.side, height: workload.side };
  const input = [workload.side, ...sequences.map((sides) => `${sides.length} ${sides.join(' ')}`)].join('\n');
  const runStb = (): number[] => String(execFileSync(stbProgram, { input })).split(' ').map(Number);
  const ours = (name: string): Entrant => enter(createAlgorithm, name, container, sequences);
  const entrants: Record<Name, Entrant> = {
    stb: { fill: runStb()[0]!, measure: () => runStb()[1]! },
    skyline: ours('skyline'),
    greedy: ours('greedy'),
    hybrid: ours('hybrid'),
    'released greedy': enter(released.createAlgorithm, 'greedy', container, sequences),
  };
  const rates = measureInTurns(NAMES.map((name) => entrants[name].measure));
  return Object.fromEntries(
    NAMES.map((name, at) => [name, { fill: entrants[name].fill, rate: rates[at]! }]),
  ) as Results;
});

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
  NAMES.map((name) => [name, ...results.map((result) => describe(result[name]))]),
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
