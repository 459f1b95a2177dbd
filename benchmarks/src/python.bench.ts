// The Python package beside the release's pipe and the library in Node. SQUARENA_PYTHON names a Python with numpy.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { BenchReport } from '@squarena/bench';
import { COMMAND, scratchFolder, timeProgram } from './command.ts';
import { drawStream } from './distributions.ts';
import { measureInTurns } from './measure.ts';
import { buildRelease } from './release.ts';
import { judge, printMachine, printTable } from './report.ts';

const inRepository = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const ROUNDS = 3;
const CASE = 'uniform-1/4';
/** It thinks as little as a bot can, so that the pipe alone is measured. */
const SHELF_BOT = `
import json, sys
x = y = top = 0
for line in sys.stdin:
    side = json.loads(line).get("side")
    if side:
        if x + side > 1: x, y = 0, top
        top = max(top, y + side)
        print(json.dumps({"x": x, "y": y} if top <= 1 else {"resign": True}), flush=True)
        x += side
`;
/** The same work as Python's, in a process that is as cold. */
const NODE_STREAM = `
import { readFileSync } from 'node:fs';
import { of } from 'rxjs';
import { createAlgorithm, Packer, packBatches } from ${JSON.stringify(inRepository('apps/cli/dist/index.js'))};
const sides = new Float64Array(readFileSync(process.argv[2]).buffer);
const packer = new Packer(createAlgorithm(process.argv[1], 1), 1, 100_000);
const start = performance.now();
of({ sides }).pipe(packBatches(packer, { onReject: 'skip' })).subscribe();
console.log((1000 * sides.length) / (performance.now() - start));
`;

// A version manager's shim starts far more slowly than Python does, which would slow the peer down.
const python = execFileSync(process.env.SQUARENA_PYTHON ?? 'python3', ['-c', 'import sys; print(sys.executable)'], {
  encoding: 'utf8',
}).trim();
const env = {
  ...process.env,
  PYTHONPATH: inRepository('clients/python'),
  SQUARENA_COMMAND: `"${process.execPath}" "${COMMAND}"`,
};
const folder = scratchFolder();
const [bot, sides] = [join(folder, 'bot.py'), join(folder, 'sides')];
writeFileSync(bot, SHELF_BOT);
const release = join(buildRelease(), 'squarena.js');

const ratePython = (...args: string[]): number =>
  Number(execFileSync(python, [inRepository('benchmarks/src/python_rates.py'), ...args], { env }));

function rateRelease(command: string): number {
  const flags = ['--algo', 'shelf', '--bot', command, '--case', CASE, '--runs', '400', '--format', 'json'];
  const { seconds, output } = timeProgram([release, 'bench', ...flags]);
  const { rows } = JSON.parse(String(output)) as BenchReport;
  return rows.at(-1)!.scores.reduce((steps, { placed }) => steps + placed + 1, 0) / seconds;
}

const row = (what: string, peer: number, ours: number, least?: number): string[] => [
  what,
  ...[peer, ours].map((rate) => Number(rate.toPrecision(2)).toLocaleString('en')),
  (ours / peer).toFixed(2),
  least ? `≥ ${least}` : '',
  least ? judge(ours / peer >= least) : '',
];

printMachine();
const counts = ['64', '512'];
const [pipe, ...steps] = measureInTurns(
  [() => rateRelease(`"${python}" "${bot}"`), ...counts.map((count) => () => ratePython('steps', CASE, count))],
  ROUNDS,
);
const rows = counts.map((count, at) =>
  row(`steps of ${count} games, beside a bot on the release's pipe`, pipe!, steps[at]!, 20),
);
for (const [algorithm, count, scale] of [
  ['strips', 4e6, 0.99],
  ['recursive-shelf', 4e6, 0.58],
  ['greedy', 1e5, 0.97],
] as const) {
  writeFileSync(
    sides,
    drawStream('uniform from 0', count).map((side) => scale * side),
  );
  const rateNode = (): number =>
    Number(
      execFileSync(process.execPath, ['--input-type=module', '-e', NODE_STREAM, algorithm, sides], {
        cwd: inRepository(''),
      }),
    );
  const [node, ours] = measureInTurns([rateNode, () => ratePython('stream', algorithm, sides)], ROUNDS);
  rows.push(row(`offer_many of ${count.toLocaleString('en')} sides with ${algorithm}, beside Node`, node!, ours!, 0.5));
}
printTable(['What', 'Peer, a second', 'Python, a second', 'Ratio', 'Target', ''], rows);
