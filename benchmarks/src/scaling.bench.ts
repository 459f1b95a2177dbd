// Looks for cliffs: how much longer ten times the squares take. Arguments choose algorithms, and `dynamic` that container.
import { type Container, type OnlineAlgorithm, UNIT_SQUARE } from '@squarena/core';
import { algorithmsFor } from '@squarena/online';
import { DISTRIBUTIONS, drawStream } from './distributions.ts';
import { current } from './libraries.ts';
import { measureRate, percentile, retainedBytes } from './measure.ts';
import { judge, printMachine, printTable } from './report.ts';
import { packTimed } from './timed-packing.ts';

const MOST_TIMES = 20;
const BOUNDED = ['strips', 'hybrid'];
const MOST_MEGABYTES = 32;

const words = process.argv.slice(2);
const container: Container = words.includes('dynamic') ? 'dynamic' : UNIT_SQUARE;
const chosen = words.filter((word) => word !== 'dynamic');
const names = chosen.length > 0 ? chosen : algorithmsFor(container).map(({ name }) => name);

const STREAMS: [string, (count: number) => Float64Array][] = [
  ...DISTRIBUTIONS.map((name): [string, (count: number) => Float64Array] => [name, (count) => drawStream(name, count)]),
  ['equal', (count) => new Float64Array(count).fill(1 / Math.sqrt(count))],
  [
    'stairs',
    (count) => new Float64Array(count).map((_, at) => (at < 2 ? 0.4 : (0.6 - (0.1 * at) / count) / Math.sqrt(count))),
  ],
];

/** Seconds for each square that is answered, since an algorithm may stop early. Short runs are repeated for a while. */
function secondsASquare(create: () => OnlineAlgorithm, sides: Float64Array): number {
  return 1 / measureRate(() => packTimed(create, container, sides).placed + 1, 0.2);
}

/** How many times as long the longer stream takes. A steep step may be the machine's, so it is the median of three. */
function measureStep(create: () => OnlineAlgorithm, short: Float64Array, long: Float64Array): number {
  const once = (): number => (10 * secondsASquare(create, long)) / secondsASquare(create, short);
  const first = once();
  return first > MOST_TIMES ? percentile([first, once(), once()], 0.5) : first;
}

function megabytesKept(create: () => OnlineAlgorithm, sides: Float64Array): number {
  const build = (): OnlineAlgorithm => {
    const algorithm = create();
    packTimed(() => algorithm, container, sides);
    return algorithm;
  };
  return retainedBytes(build) / 1e6;
}

function measure(name: string): string[] {
  const create = (): OnlineAlgorithm => current.createAlgorithm(name, container);
  const isBounded = BOUNDED.includes(name);
  const counts = isBounded ? [1e5, 1e6, 1e7] : [1e5, 1e6];
  let steepest = { times: 0, where: '' };
  let megabytes = 0;
  for (const [stream, draw] of STREAMS) {
    let shorter = draw(1e4);
    secondsASquare(create, shorter);
    for (const count of counts) {
      const sides = draw(count);
      const times = measureStep(create, shorter, sides);
      if (times > steepest.times) steepest = { times, where: `${stream}, ${count.toLocaleString('en')}` };
      if (count === 1e7) megabytes = Math.max(megabytes, megabytesKept(create, sides));
      shorter = sides;
    }
  }
  const isMet = steepest.times <= MOST_TIMES && megabytes <= MOST_MEGABYTES;
  return [name, steepest.times.toFixed(1), steepest.where, isBounded ? megabytes.toFixed(0) : '', judge(isMet)];
}

printMachine();
printTable(
  ['Algorithm', `Steepest step (≤ ${MOST_TIMES})`, 'Where', `Most MB kept at 10⁷ (≤ ${MOST_MEGABYTES})`, ''],
  names.map(measure),
);
