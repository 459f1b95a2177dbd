import { setImmediate } from 'node:timers/promises';
import { InputError, locate } from '@squarena/core';
import { type ReciprocalOptions, ReciprocalRun } from '@squarena/offline/reciprocal';
import { untilInterrupted } from '../../interrupt.ts';
import { showProgress } from '../../progress.ts';
import { readCheckpoint, writeCheckpoint } from './checkpoint-file.ts';

export interface Saving {
  readonly path: string;
  readonly seconds: number;
}

/** A step of this many pieces takes a few hundredths of a second. */
const PIECES_A_STEP = 250_000;

/** Runs to the end or to Ctrl-C, and shows progress. It writes checkpoints if `saving` is given. */
export async function runToEnd(options: ReciprocalOptions, saving: Saving | undefined): Promise<ReciprocalRun> {
  const run = saving ? resume(options, saving.path) : new ReciprocalRun(options);
  const progress = showProgress(options.problem);
  let savedAt = performance.now();
  await untilInterrupted(async (signal) => {
    while (!run.isFinished && !signal.aborted) {
      run.advance(PIECES_A_STEP);
      progress.update(run.placed / options.count, `${run.placed} placed`);
      // Yielding to the event loop lets the Ctrl-C handler run.
      await setImmediate();
      if (saving && (run.isFinished || signal.aborted || performance.now() - savedAt >= saving.seconds * 1000)) {
        saveOrWarn(run, saving.path);
        savedAt = performance.now();
      }
    }
  }).finally(() => progress.stop());
  return run;
}

function resume(options: ReciprocalOptions, path: string): ReciprocalRun {
  try {
    const checkpoint = readCheckpoint(path);
    const run = new ReciprocalRun(options, checkpoint);
    if (checkpoint) process.stderr.write(`Resuming from ${path} after ${run.placed} pieces.\n`);
    // A path that cannot be written fails now, and not minutes into the run.
    else writeCheckpoint(path, run.checkpoint());
    return run;
  } catch (error) {
    throw locate(error, path);
  }
}

/** A failed save is only a warning, so that a full disk does not lose the run that is in memory. */
function saveOrWarn(run: ReciprocalRun, path: string): void {
  try {
    writeCheckpoint(path, run.checkpoint());
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    process.stderr.write(`squarena: ${error.at(path).message}\n`);
  }
}
