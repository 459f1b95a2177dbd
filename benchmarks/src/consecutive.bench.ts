// `npm run benchmark -- consecutive [PART…] [FLAG…]` runs the built command on every part, or on those named.
// Flags such as `--threads 1` or `--seed 2` are passed on to it.
import { spawnSync } from 'node:child_process';
import { parseDocument, verifyPacking } from '@squarena/core';
import { areaBound, bestPublished, type ConsecutiveDocument, type Problem } from '@squarena/offline/consecutive';
import { COMMAND } from './command.ts';
import { judge, printMachine, printTable } from './report.ts';

const TIME_LIMIT = '60';

interface Run {
  readonly side: number;
  readonly isProved: boolean;
  readonly seconds: number;
}

const PARTS: Record<string, () => void> = {
  constructions,
  proofs,
  'pack-search': packSearch,
  'cover-search': coverSearch,
  'paper-heuristics': paperHeuristics,
  large,
};

const words = process.argv.slice(2);
const firstFlag = words.findIndex((word) => word.startsWith('--'));
const flags = firstFlag < 0 ? [] : words.splice(firstFlag);
if (words.some((word) => !Object.hasOwn(PARTS, word))) {
  console.error(`The parts are ${Object.keys(PARTS).join(', ')}`);
  process.exit(2);
}
printMachine();
for (const part of words.length > 0 ? words : Object.keys(PARTS)) PARTS[part]!();

/** The time is the whole command's, with its own refereeing and its JSON. We then referee its result again. */
function run(problem: Problem, n: number, method: string, ...more: string[]): Run {
  const args = [problem, String(n), '--method', method, '--seconds', TIME_LIMIT, '--format', 'json', ...more, ...flags];
  const started = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, 'consecutive', ...args], {
    encoding: 'utf8',
    maxBuffer: 2 ** 29,
  });
  const seconds = (performance.now() - started) / 1000;
  if (status !== 0) throw new Error(`${args.join(' ')} ended with status ${status}: ${stderr}`);
  const document = parseDocument(stdout) as ConsecutiveDocument;
  const verdict = verifyPacking(document);
  if (!verdict.legal) throw new Error(`${args.join(' ')}: ${verdict.reason}`);
  return { side: document.container.width, isProved: document.optimal === true, seconds };
}

function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, at) => first + at);
}

function published(problem: Problem, n: number): number {
  return bestPublished(problem, n)!.side;
}

/** The c of a side N + cn. */
function excessOf(side: number, n: number): number {
  return (side - Math.sqrt((n * (n + 1) * (2 * n + 1)) / 6)) / n;
}

function constructions(): void {
  const limits = [
    ['pack', 'guillotine', 7 / 8],
    ['pack', 'slices', 0.6],
    ['cover', 'slices', -2],
  ] as const;
  const rows = limits.flatMap(([problem, method, limit]) =>
    [1000, 100_000, 1_000_000].map((n) => {
      const { side, seconds } = run(problem, n, method);
      const excess = excessOf(side, n);
      const verdict = judge(Math.abs(excess) <= Math.abs(limit));
      return [`${problem} ${method}`, n, side, excess.toFixed(3), `${limit}: ${verdict}`, seconds.toFixed(1)];
    }),
  );
  printTable(['Method', 'n', 'Side', '(Side − N) / n', 'Target', 'Seconds'], rows);
}

function proofs(): void {
  const reaches = [
    ['pack', 'exact', 20],
    ['cover', 'exact', 15],
    ['cover', 'mip', 8],
  ] as const;
  const rows = reaches.map(([problem, method, last]) => {
    const runs = range(1, last).map((n) => ({ n, ...run(problem, n, method) }));
    const agreed = runs.filter(({ n, side, isProved }) => isProved && side === published(problem, n)).length;
    const slowest = runs.reduce((one, other) => (other.seconds > one.seconds ? other : one));
    const time = `${slowest.seconds.toFixed(1)} s, n = ${slowest.n}`;
    return [`${problem} ${method}`, `1..${last}`, `${agreed}: ${judge(agreed === last)}`, time];
  });
  printTable(['Method', 'n', 'Published sides proved', 'Slowest'], rows);
}

function packSearch(): void {
  const rows = range(1, 56).map((n) => {
    const record = published('pack', n);
    const { side, seconds } = run('pack', n, 'search', '--goal', String(record));
    return [n, areaBound('pack', n), record, side, seconds.toFixed(1), judge(side <= record + 1)];
  });
  printTable(['n', 'Area bound', 'Published', 'search', 'Seconds', 'Within 1'], rows);
}

function coverSearch(): void {
  const rows = [...range(1, 30), 100].map((n) => {
    const record = published('cover', n);
    // Up to n = 24 the published side cannot be beaten.
    const { side, seconds } = run('cover', n, 'search', ...(n <= 24 ? ['--goal', String(record)] : []));
    return [n, areaBound('cover', n), record, side, seconds.toFixed(1), judge(side >= (n === 100 ? 565 : record))];
  });
  printTable(['n', 'Area bound', 'Published', 'search', 'Seconds', 'Target'], rows);
}

function paperHeuristics(): void {
  const rows = [21, 25, 30, 100].map((n) => [
    n,
    published('cover', n),
    ...['slices', 'genetic', 'expand'].map((method) => run('cover', n, method, '--seconds', '10').side),
  ]);
  printTable(['n', 'Published', 'slices', 'genetic, 10 s', 'expand, 10 s'], rows);
}

function large(): void {
  const rows = (['pack', 'cover'] as const).flatMap((problem) =>
    [200, 1000].map((n) => [
      problem,
      n,
      areaBound(problem, n),
      ...['slices', 'search'].map((method) => run(problem, n, method, '--seconds', '10').side),
    ]),
  );
  printTable(['Problem', 'n', 'Area bound', 'slices', 'search, 10 s'], rows);
}
