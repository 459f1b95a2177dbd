import { formatNumber, InputError, type PackingDocument } from '@squarena/core';
import {
  createAlgorithm,
  documentOfWorstCase,
  findAlgorithm,
  type WorstCase,
  type WorstCaseTarget,
} from '@squarena/online';
import { EXIT } from '../../exit-status.ts';
import { containerFlag, secondsFlag, seedFlag, wholeFlag } from '../../flags.ts';
import { untilInterrupted } from '../../interrupt.ts';
import type { WorstCaseJob } from '../../jobs/job.ts';
import { type RunnerFlags, reportCutShort, runEach, withRunner } from '../../jobs/run-jobs.ts';
import { packingWriter } from '../../output/packing-writer.ts';
import { showProgress } from '../../progress.ts';
import type { Format } from '../../usage.ts';

interface WorstCaseFlags extends RunnerFlags {
  readonly algo: string;
  readonly container?: string;
  readonly seconds?: string;
  readonly rounds?: string;
  readonly seed: string;
  readonly format: Format;
}

const DEFAULT_SECONDS = 10;
const GRACE_SECONDS = 0.5;

export async function worstCase(flags: WorstCaseFlags): Promise<void> {
  const target = targetOf(flags);
  const packing = documentOfWorstCase(target, await search(target, flags));
  const writer = packingWriter(flags.format, true);
  writer.add([...packing.squares, ...packing.rejected]);
  await writer.finish?.(packing);
  if (breaksGuarantee(packing, flags.algo)) {
    process.stderr.write(`squarena: this sequence breaks the guarantee of ${flags.algo}; please report it\n`);
    process.exitCode = EXIT.no;
  }
}

function targetOf({ algo, container: text }: WorstCaseFlags): WorstCaseTarget {
  const container = containerFlag(text, algo);
  if (container !== 'dynamic' && (container.width !== 1 || container.height !== 1)) {
    throw new InputError('--container: the search knows 1 and dynamic only');
  }
  // Refuses a container that the algorithm does not know, before any worker starts.
  createAlgorithm(algo, container);
  return { algorithm: algo, isDynamic: container === 'dynamic' };
}

async function search(target: WorstCaseTarget, flags: WorstCaseFlags): Promise<WorstCase> {
  const seed = seedFlag(flags.seed);
  const rounds = flags.rounds === undefined ? Infinity : wholeFlag('--rounds', flags.rounds, 1, 1e9);
  const defaultSeconds = rounds < Infinity ? Infinity : DEFAULT_SECONDS;
  const seconds = flags.seconds === undefined ? defaultSeconds : secondsFlag('--seconds', flags.seconds);
  let started = performance.now();
  const elapsed = (): number => (performance.now() - started) / 1000;

  function* jobs(): Generator<WorstCaseJob> {
    for (let round = 0; round < rounds && (round === 0 || elapsed() < seconds); round++) {
      yield {
        kind: 'worst-case',
        ...target,
        seed,
        round,
        seconds: seconds < Infinity ? seconds - elapsed() : undefined,
      };
    }
  }

  let best: WorstCase & { round: number } = { cost: Infinity, runs: [], round: Infinity };
  let finished = 0;
  const progress = showProgress('searching');
  const record = ({ round }: WorstCaseJob, found: WorstCase): void => {
    // Ties go to the earlier round, so the order in which rounds finish does not matter.
    const isBetter = found.cost < best.cost || (found.cost === best.cost && round < best.round);
    if (found.runs.length > 0 && isBetter) best = { ...found, round };
    progress.update(
      Math.max(++finished / rounds, elapsed() / seconds),
      `${finished} rounds, worst ${formatNumber(best.cost)}`,
    );
  };
  // Rounds that wait in a queue start late, so the time limit is also enforced here.
  const overdue = new AbortController();
  const timer = setInterval(() => finished > 0 && elapsed() > seconds + GRACE_SECONDS && overdue.abort(), 100);
  try {
    await untilInterrupted((signal) =>
      withRunner(flags, (runner) => {
        started = performance.now();
        return runEach<WorstCaseJob, WorstCase>(jobs(), runner, record, AbortSignal.any([signal, overdue.signal]));
      }),
    );
  } catch (error) {
    if (finished === 0) throw error;
    reportCutShort(error);
  } finally {
    clearInterval(timer);
    progress.stop();
  }
  return best;
}

function breaksGuarantee({ breakingArea = Infinity, minDensity = Infinity }: PackingDocument, algo: string): boolean {
  const { guarantee } = findAlgorithm(algo);
  return breakingArea <= (guarantee?.area ?? 0) || minDensity < (guarantee?.density ?? 0);
}
