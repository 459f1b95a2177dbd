// With no argument: time and memory of problem 1. With `paper`: all three problems, as far as Paulhus took them.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { ReciprocalProblem, ReciprocalReport } from '@squarena/offline/reciprocal';
import { COMMAND } from './command.ts';
import { judge, printMachine, printTable } from './report.ts';

interface Measurement {
  readonly report: ReciprocalReport;
  readonly wallSeconds: number;
  readonly cpuSeconds: number;
  readonly peakMebibytes: number;
}

/** Each run ends with the piece 1/10^9, or the odd square before it. */
const PAPER = [
  { problem: 'squares', count: 999_999_999, box: 0.00001903, inverseEpsilon: 1_244_918_662 },
  { problem: 'odd', count: 499_999_999, box: 0.000013293, inverseEpsilon: 2_231_168_737 },
  { problem: 'rectangles', count: 1_000_000_000, box: 0.000018831, inverseEpsilon: 1_000_000_001 },
] as const;

const COST_HEADER = ['Wall (s)', 'CPU (s)', 'Peak memory (MiB)'];
/** Node tells a parent nothing of a child's CPU time and memory, so the child writes them to descriptor 3. */
const USAGE_HOOK = `import { writeSync } from 'node:fs';
  process.on('exit', () => writeSync(3, JSON.stringify(process.resourceUsage())));`;

printMachine();
if (process.argv[2] === 'paper') compareWithPaper();
else if (process.argv[2] === undefined) measureGrowth();
else throw new Error('the only argument is "paper"');

function measureGrowth(): void {
  const runs = [1e7, 1e8, 1e9].map((count) => measure('squares', count));
  printTable(
    ['Squares', ...COST_HEADER],
    runs.map((run) => [run.report.placed, ...costsOf(run)]),
  );
  const [small, medium, large] = runs as [Measurement, Measurement, Measurement];
  const [wallRatio, cpuRatio] = [medium.wallSeconds / small.wallSeconds, medium.cpuSeconds / small.cpuSeconds];
  console.log(`10^9 in 1 GiB: ${judge(large.peakMebibytes <= 1024)}`);
  console.log(`10^9 in 10 minutes: ${judge(large.wallSeconds <= 600)}`);
  console.log(
    `10^8 in 15 × the time of 10^7: ${judge(cpuRatio <= 15)}, ${cpuRatio.toFixed(1)} × CPU, ${wallRatio.toFixed(1)} × wall`,
  );
}

function compareWithPaper(): void {
  const runs = PAPER.map((paper) => ({ paper, ...measure(paper.problem, paper.count) }));
  printTable(
    ['Problem', 'Box width', "The paper's", 'Tail from', 'Strip width', 'ε ≤', "The paper's", 'Refused in doubt'],
    runs.map(({ paper, report }) => [
      paper.problem,
      Math.min(report.largestBox.width, report.largestBox.height).toExponential(4),
      paper.box.toExponential(),
      report.tailFrom,
      report.strip.width.toExponential(4),
      `1/${report.inverseEpsilon}`,
      `1/${paper.inverseEpsilon}`,
      report.refusedInDoubt ? 'some' : 'none',
    ]),
  );
  printTable(
    ['Problem', 'Pieces', ...COST_HEADER],
    runs.map((run) => [run.paper.problem, run.report.placed, ...costsOf(run)]),
  );
}

function costsOf({ wallSeconds, cpuSeconds, peakMebibytes }: Measurement): string[] {
  return [wallSeconds.toFixed(1), cpuSeconds.toFixed(1), peakMebibytes.toFixed(0)];
}

/** Runs the command with checkpoints on, as a long run would be. */
function measure(problem: ReciprocalProblem, count: number): Measurement {
  const folder = mkdtempSync(join(tmpdir(), 'squarena-'));
  const hook = ['--import', `data:text/javascript,${encodeURIComponent(USAGE_HOOK)}`];
  const flags = ['--count', String(count), '--summary', '--format', 'json', '--checkpoint', join(folder, 'run')];
  const start = performance.now();
  const { status, output } = spawnSync(process.execPath, [...hook, COMMAND, 'reciprocal', problem, ...flags], {
    stdio: ['ignore', 'pipe', 'inherit', 'pipe'],
    encoding: 'utf8',
  });
  const wallSeconds = (performance.now() - start) / 1000;
  rmSync(folder, { recursive: true });
  if (status !== 0) throw new Error(`reciprocal ${problem} --count ${count} ended with status ${status}`);
  const { userCPUTime, systemCPUTime, maxRSS }: NodeJS.ResourceUsage = JSON.parse(output[3]!);
  const cpuSeconds = (userCPUTime + systemCPUTime) / 1e6;
  return { report: JSON.parse(output[1]!), wallSeconds, cpuSeconds, peakMebibytes: maxRSS / 1024 };
}
