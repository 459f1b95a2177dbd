// The area of `moser pack`'s rectangle over that of its squares, beside potpack's, and the speed of `packIntoSquare`.
import { generateSequence, seededRandom, verifyPacking } from '@squarena/core';
import { packIntoRectangle, packIntoSquare } from '@squarena/offline/moser';
import potpack from 'potpack';
import { judge, printMachine, printTable } from './report.ts';

interface Result {
  readonly ours: number;
  readonly potpack: number;
  readonly cpuMilliseconds: number;
  readonly wallMilliseconds: number;
}

const COUNTS = [1, 2, 3, 5, 10, 30, 100, 1000, 10_000];
const SEEDS = [1, 2, 3];
const MAX_RATIO = 1.4;
/** potpack rounds its width up to a whole number, so it is given sides of the size of pixels. */
const LARGEST_SIDE = 1000;

const FAMILIES: ((count: number, seed: number) => number[])[] = [
  ...['uniform', 'log-uniform', 'equal', 'boundary'].map((name) => (count: number, seed: number) => [
    ...generateSequence(name, { count, seed }),
  ]),
  // A few large squares and much dust.
  (count, seed) => Array.from({ length: count }, (_, rank) => (rank + 1) ** (-0.4 * seed)),
  // Nearly equal squares, which leave the most whitespace.
  (count, seed) => {
    const random = seededRandom(seed);
    return Array.from({ length: count }, () => 1 + random() / 2);
  },
];

printMachine();
const groups = COUNTS.map((count) => ({ count, results: setsOf(count).map(compare) }));
const all = groups.flatMap(({ results }) => results);
printTable(
  ['Squares', 'Mean', 'Worst', 'potpack mean', 'potpack worst', 'CPU (ms)', 'Wall (ms)'],
  [...groups.map(({ count, results }) => [count, ...rowOf(results)]), ['all', ...rowOf(all)]],
);
console.log(`Every ratio ≤ ${MAX_RATIO}: ${judge(all.every(({ ours }) => ours <= MAX_RATIO))}`);
console.log(`As tight as potpack on average: ${judge(meanOf(all, 'ours') <= meanOf(all, 'potpack'))}`);
console.log(`potpack is tighter on ${all.filter((set) => set.potpack < set.ours - 1e-9).length} of ${all.length} sets`);

const squareRuns = setsOf(300).map((sides) => timed(() => packIntoSquare(sides).areaRatio!));
console.log(
  `packIntoSquare, 300 squares: mean ratio ${meanOf(squareRuns, 'ours').toFixed(4)},`,
  `${meanOf(squareRuns, 'cpuMilliseconds').toFixed(0)} ms CPU, ${meanOf(squareRuns, 'wallMilliseconds').toFixed(0)} ms wall`,
);

function setsOf(count: number): number[][] {
  return FAMILIES.flatMap((family) => SEEDS.map((seed) => family(count, seed))).map((sides) => {
    const scale = LARGEST_SIDE / Math.max(...sides);
    return sides.map((side) => side * scale);
  });
}

function compare(sides: number[]): Result {
  return { ...timed(() => packIntoRectangle(sides).areaRatio!), potpack: potpackRatio(sides) };
}

function timed(findRatio: () => number): Omit<Result, 'potpack'> {
  const [cpuBefore, start] = [process.cpuUsage(), performance.now()];
  const ours = findRatio();
  const { user, system } = process.cpuUsage(cpuBefore);
  return { ours, cpuMilliseconds: (user + system) / 1000, wallMilliseconds: performance.now() - start };
}

function potpackRatio(sides: number[]): number {
  const boxes = sides.map((side) => ({ w: side, h: side, x: 0, y: 0 }));
  const { w: width, h: height } = potpack(boxes);
  const squares = boxes.map(({ x, y, w: side }, index) => ({ index, x, y, side }));
  const verdict = verifyPacking({ container: { width, height }, squares });
  if (!verdict.legal) throw new Error(`potpack's packing is illegal: ${verdict.reason}`);
  return 1 / verdict.density;
}

function rowOf(results: readonly Result[]): string[] {
  const ratios = (['ours', 'potpack'] as const).flatMap((key) => [
    meanOf(results, key),
    Math.max(...results.map((result) => result[key])),
  ]);
  const times = [meanOf(results, 'cpuMilliseconds'), meanOf(results, 'wallMilliseconds')];
  return [...ratios.map((ratio) => ratio.toFixed(4)), ...times.map((time) => time.toFixed(0))];
}

function meanOf<Key extends string>(results: readonly Record<Key, number>[], key: Key): number {
  return results.reduce((sum, result) => sum + result[key], 0) / results.length;
}
