import { closeSync, fsyncSync, openSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { InputError } from '@squarena/core';
import { describeSystemError } from '../../system-error.ts';

/** This is several times the size of the longest run's checkpoint. */
const MAX_CHECKPOINT_SIZE = 2 ** 30;

/** Returns nothing where there is no file yet, or an empty one. */
export function readCheckpoint(path: string): Uint8Array | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) return undefined;
    if (!stats.isFile()) throw new Error('not a regular file');
    if (stats.size > MAX_CHECKPOINT_SIZE) throw new Error('too large for a checkpoint');
    return stats.size === 0 ? undefined : readFileSync(path);
  } catch (error) {
    throw new InputError(describeSystemError(error));
  }
}

/** Whenever the process dies, `path` holds either the old checkpoint or the new one. */
export function writeCheckpoint(path: string, bytes: Uint8Array): void {
  const partial = `${path}.partial`;
  let file: number | undefined;
  try {
    file = openSync(partial, 'w');
    try {
      writeFileSync(file, bytes);
      fsyncSync(file);
    } finally {
      closeSync(file);
    }
    renameSync(partial, path);
  } catch (error) {
    if (file !== undefined) rmSync(partial, { force: true });
    throw new InputError(`cannot write the checkpoint: ${describeSystemError(error)}`);
  }
}
