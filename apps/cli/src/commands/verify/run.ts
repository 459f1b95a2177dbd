import {
  type AnyDocument,
  formatNumber,
  locate,
  parseDocument,
  type Verification,
  verifyPacking,
} from '@squarena/core';
import { EXIT } from '../../exit-status.ts';
import { Input } from '../../input.ts';
import { writeJson } from '../../output/stdout.ts';
import type { Format } from '../../usage.ts';

/** Under the longest string that Node can hold; about five million squares. */
const MAX_DOCUMENT_LENGTH = 500_000_000;
/** Leaves room for a density that was rounded by hand. */
const DENSITY_TOLERANCE = 1e-4;

export async function verify(file: string | undefined, { format }: { format: Format }): Promise<void> {
  const input = new Input(file);
  let packing: AnyDocument;
  let result: Verification;
  try {
    packing = parseDocument(await input.text(MAX_DOCUMENT_LENGTH));
    result = verifyPacking(packing);
  } catch (error) {
    throw locate(error, input.name);
  }
  if (!result.legal) process.exitCode = EXIT.no;
  else if (Math.abs(result.density - packing.density) > DENSITY_TOLERANCE) {
    process.stderr.write(`squarena: the document says density ${packing.density}, but it is ${result.density}\n`);
  }
  if (format === 'json') writeJson(result);
  else process.stdout.write(`${sentenceOf(packing, result)}\n`);
}

function sentenceOf(packing: AnyDocument, result: Verification): string {
  if (!result.legal) return `illegal: ${result.reason}`;
  const noun = `${'squares' in packing ? 'square' : 'rectangle'}${result.count === 1 ? '' : 's'}`;
  return `legal: ${packing.kind === 'cover' ? 'a cover by ' : ''}${result.count} ${noun}, density ${formatNumber(result.density)}`;
}
