// Fill and speed beside stb_rect_pack and the latest release, on whole sides. It needs g++ and libstb-dev.
import { judge, printMachine, printTable } from './report.ts';
import { compare, type Result, WORKLOADS } from './workloads.ts';

const OURS = ['skyline', 'greedy', 'hybrid'] as const;
const SHOWN = ['stb', ...OURS, "createPacker('greedy')"] as const;
const NAMES = [...SHOWN, ...OURS.map((name) => `released ${name}` as const)] as const;
type Results = Record<(typeof NAMES)[number], Result>;

const results = WORKLOADS.map((workload) => compare(workload, NAMES));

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
  SHOWN.map((name) => [name, ...results.map((result) => describe(result[name]))]),
);
printTable(
  ['What', ...columns, 'Target', ''],
  [
    ...OURS.flatMap((name) => [
      row(`${name}, times the release's speed`, (of) => of[name].rate / of[`released ${name}`].rate, 0.9),
      row(`${name}, points ahead of the release`, (of) => 100 * (of[name].fill - of[`released ${name}`].fill), 0),
    ]),
    row("skyline, times stb's speed", (of) => of.skyline.rate / of.stb.rate, 0.5, 0.5, 1),
    row('skyline, points ahead of stb', (of) => 100 * (of.skyline.fill - of.stb.fill), 0),
    row('hybrid, points ahead of greedy', (of) => 100 * (of.hybrid.fill - of.greedy.fill), -3.5),
  ],
);
