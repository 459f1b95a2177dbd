// Whole commands: start-up, the memory of a long pipe, and threads.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { COMMAND } from './command.ts';
import { medianSeconds } from './measure.ts';
import { judge, printMachine, printTable } from './report.ts';

const REPORT_PEAK = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
const LONG_SUITE = 'bench --suite random --runs 2500 --format csv --threads';

const node = (...args: string[]): unknown => execFileSync(process.execPath, args, { stdio: 'ignore' });

/** The squares fill two thirds of the container, so both of `hybrid`'s algorithms take part. */
async function peakMegabytes(count: number): Promise<number> {
  const range = ['--min', '1e-9', '--max', String(Math.sqrt(2 / count))];
  const source = spawn(process.execPath, [COMMAND, 'generate', 'uniform', '--count', String(count), ...range]);
  const pack = spawn(process.execPath, ['--import', REPORT_PEAK, COMMAND, 'pack', '--format', 'csv'], {
    stdio: [source.stdout, 'pipe', 'pipe'],
  });
  pack.stdout.resume();
  const [peak, [status]] = await Promise.all([text(pack.stderr), once(pack, 'exit')]);
  source.stdout.destroy();
  if (status !== 0) throw new Error(`pack failed: ${peak}`);
  return Number(peak.trim().split('\n').at(-1)) / 1024;
}

printMachine();
const startUp =
  medianSeconds(() => node(COMMAND, '--help'), 21) / medianSeconds(() => node('--input-type=module', '-e', ''), 21);
const [small, large] = [await peakMegabytes(1e6), await peakMegabytes(1e7)];
const [one, two] = ['1', '2'].map((threads) =>
  medianSeconds(() => node(COMMAND, ...LONG_SUITE.split(' '), threads), 1),
) as [number, number];
const byDefault = medianSeconds(() => node(COMMAND, 'bench'), 1);
printTable(
  ['What', 'Measured', 'Target', ''],
  [
    ['--help, times an empty Node program', startUp.toFixed(2), '≤ 2', judge(startUp <= 2)],
    ['pack --format csv, peak MiB for 10⁶ squares', small.toFixed(0), '', ''],
    ['the same for 10⁷, times that', (large / small).toFixed(2), '≤ 1.5', judge(large / small <= 1.5)],
    [
      `bench on 2 threads, times as fast as on 1 (${one.toFixed(0)} s)`,
      (one / two).toFixed(2),
      '≥ 1.6',
      judge(one / two >= 1.6),
    ],
    ['bench with no flags, seconds', byDefault.toFixed(0), '< 60', judge(byDefault < 60)],
  ],
);
