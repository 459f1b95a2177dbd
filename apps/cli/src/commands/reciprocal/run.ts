import { InputError } from '@squarena/core';
import {
  MAX_RECIPROCAL_COUNT,
  MAX_RECIPROCAL_PLACEMENTS,
  packReciprocals,
  type ReciprocalOptions,
  type ReciprocalProblem,
} from '@squarena/offline/reciprocal';
import { EXIT } from '../../exit-status.ts';
import { secondsFlag, wholeFlag } from '../../flags.ts';
import type { Format } from '../../usage.ts';
import { runToEnd, type Saving } from './long-run.ts';
import { writeDocument, writeReport } from './write.ts';

interface ReciprocalFlags {
  readonly count: string;
  readonly summary?: true;
  readonly checkpoint?: string;
  readonly checkpointSeconds?: string;
  readonly plainOrder?: true;
  readonly explain?: true;
  readonly format: Format;
}

const DEFAULT_CHECKPOINT_SECONDS = '30';

export async function reciprocal(problem: ReciprocalProblem, flags: ReciprocalFlags): Promise<void> {
  const { plainOrder, format, explain = false } = flags;
  const count = wholeFlag('--count', flags.count, 1, MAX_RECIPROCAL_COUNT);
  if (plainOrder && problem !== 'odd') throw new InputError('--plain-order applies to the odd squares only');
  const saving = savingOf(flags);
  const options = { problem, count, plainOrder };
  return flags.summary ? summarise(options, saving, format, explain) : list(options, format, explain);
}

function savingOf({ summary, checkpoint, checkpointSeconds }: ReciprocalFlags): Saving | undefined {
  if (checkpoint === undefined) {
    if (checkpointSeconds !== undefined) throw new InputError('--checkpoint-seconds needs --checkpoint');
    return undefined;
  }
  if (!summary) throw new InputError('--checkpoint needs --summary, since a checkpoint holds no placements');
  if (checkpoint === '') throw new InputError('--checkpoint: expected the name of a file');
  const seconds = secondsFlag('--checkpoint-seconds', checkpointSeconds ?? DEFAULT_CHECKPOINT_SECONDS);
  return { path: checkpoint, seconds };
}

async function list(options: ReciprocalOptions, format: Format, explain: boolean): Promise<void> {
  if (options.count > MAX_RECIPROCAL_PLACEMENTS) {
    throw new InputError(`--count: more than ${MAX_RECIPROCAL_PLACEMENTS} pieces need --summary`);
  }
  const document = packReciprocals(options);
  if (document.report.stoppedAt !== undefined) process.exitCode = EXIT.no;
  await writeDocument(document, format, explain);
}

async function summarise(
  options: ReciprocalOptions,
  saving: Saving | undefined,
  format: Format,
  explain: boolean,
): Promise<void> {
  if (format !== 'table' && format !== 'json') {
    throw new InputError(`--summary keeps no placements, so its format is table or json, not ${format}`);
  }
  const run = await runToEnd(options, saving);
  const report = run.report();
  if (report.stoppedAt !== undefined) process.exitCode = EXIT.no;
  if (!run.isFinished) {
    process.exitCode = EXIT.interrupted;
    process.stderr.write(`Interrupted after ${run.placed} pieces.${saving ? ' The same command resumes.' : ''}\n`);
  }
  writeReport(report, format, explain);
}
