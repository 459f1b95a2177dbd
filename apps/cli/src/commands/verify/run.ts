import {
  type AnyDocument,
  checkDocument,
  formatNumber,
  InputError,
  locate,
  parseJson,
  type Verification,
  verifyPacking,
} from '@squarena/core';
import { checkProof, PROOF_LIMITS } from '@squarena/proofs';
import { EXIT } from '../../exit-status.ts';
import { Input } from '../../input.ts';
import { describeProof } from '../../output/proof.ts';
import { writeJson } from '../../output/stdout.ts';
import type { Format } from '../../usage.ts';

/** This is under the longest string that Node can hold, and is enough for about five million squares. */
const MAX_DOCUMENT_LENGTH = 500_000_000;
/** Recognises a proof by its first field, so that a huge one is refused before it is read. */
const PROOF_START = /^\s*\{\s*"(format"\s*:\s*"squarena-proof\/|(claim|root)"\s*:\s*\{)/;
/** Leaves room for a density that was rounded by hand. */
const DENSITY_TOLERANCE = 1e-4;

export async function verify(file: string | undefined, { format }: { format: Format }): Promise<void> {
  const input = new Input(file);
  try {
    const text = await input.text((start) => (PROOF_START.test(start) ? PROOF_LIMITS.characters : MAX_DOCUMENT_LENGTH));
    if (text.trim() === '') throw new InputError('it is empty, where a packing document or a proof was expected');
    const value = parseJson(text);
    if (!String((value as { format?: unknown } | null)?.format).startsWith('squarena-proof/'))
      verifyDocument(checkDocument(value), format);
    else if (text.length <= PROOF_LIMITS.characters) verifyProof(value, format);
    else throw new InputError(`longer than the limit of ${PROOF_LIMITS.characters} characters`);
  } catch (error) {
    throw locate(error, input.name);
  }
}

function verifyProof(proof: unknown, format: Format): void {
  const verdict = checkProof(proof);
  if (!verdict.valid && verdict.isTooLarge) throw new InputError(verdict.reason);
  if (!verdict.valid) process.exitCode = EXIT.no;
  if (format === 'json') writeJson(verdict.valid ? verdict : { valid: false, reason: verdict.reason });
  else process.stdout.write(`${describeProof(verdict)}\n`);
}

function verifyDocument(packing: AnyDocument, format: Format): void {
  const result = verifyPacking(packing);
  if (!result.legal) process.exitCode = EXIT.no;
  else if (Math.abs(result.density - packing.density) > DENSITY_TOLERANCE) {
    process.stderr.write(`squarena: the document says density ${packing.density}, but it is ${result.density}\n`);
  }
  if (format === 'json') writeJson(result);
  else process.stdout.write(`${describeVerdict(packing, result)}\n`);
}

function describeVerdict(packing: AnyDocument, result: Verification): string {
  if (!result.legal) return `illegal: ${result.reason}`;
  const noun = `${'squares' in packing ? 'square' : 'rectangle'}${result.count === 1 ? '' : 's'}`;
  return `legal: ${packing.kind === 'cover' ? 'a cover by ' : ''}${result.count} ${noun}, density ${formatNumber(result.density)}`;
}
