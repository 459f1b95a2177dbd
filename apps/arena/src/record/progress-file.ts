// Progress as a file. It holds no key, so it is no secret.
import { MOST_PROGRESS_BYTES, PROGRESS, parseRequest, type SharedProgress } from '@squarena/client';
import { InputError } from '@squarena/core';
import { mergeProgress } from '@squarena/host';

const FAMILY = 'squarena-progress/';
const FORMAT = `${FAMILY}1`;
/** There is room for a file that an editor has indented. */
const MOST_BYTES = 4 * MOST_PROGRESS_BYTES;

export function writeProgressFile(progress: SharedProgress): Blob {
  // The merge leaves out what stays on this device.
  const content = { format: FORMAT, progress: mergeProgress(progress, {}) };
  return new Blob([JSON.stringify(content)], { type: 'application/json' });
}

export async function readProgressFile(file: Blob): Promise<Partial<SharedProgress>> {
  if (file.size > MOST_BYTES) throw new InputError('this file is too large to be a Squarena record');
  const text = await file.text();
  const { format, progress } = parseJson(text) ?? {};
  if (format === undefined && text.includes(FAMILY)) throw new InputError('this record is damaged or cut short');
  if (typeof format !== 'string' || !format.startsWith(FAMILY))
    throw new InputError('this file is not a Squarena record');
  if (format !== FORMAT) throw new InputError('this record is from a newer Squarena than this site has');
  try {
    return parseRequest(PROGRESS, progress, 'progress');
  } catch (error) {
    throw new InputError(`this record is damaged (${(error as Error).message})`);
  }
}

function parseJson(text: string): { format?: unknown; progress?: unknown } | null {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}
