import { InputError, quote, UndecidedError } from '@squarena/core';
import { checkProof, type Fraction, type Proof, searchProof } from '@squarena/proofs';
import { secondsFlag } from '../../flags.ts';
import { describeProof } from '../../output/proof.ts';
import { showProgress } from '../../progress.ts';

export function prove(measure: 'density' | 'ratio', bound: string, flags: { seconds: string }): void {
  const seconds = secondsFlag('--seconds', flags.seconds);
  const fraction = parseBound(bound);
  const [numerator, denominator] = fraction;
  if (measure === 'density' ? numerator > denominator : numerator < denominator)
    throw new InputError(measure === 'density' ? 'a density is 1 at most' : 'a side ratio is 1 at least');

  const started = Date.now();
  const progress = showProgress('searching');
  let proof: Proof | null;
  try {
    proof = searchProof(measure === 'density' ? { density: fraction } : { ratio: fraction }, ({ round, positions }) => {
      const share = (Date.now() - started) / (1000 * seconds);
      if (share >= 1) throw new UndecidedError(`undecided: no proof was found in ${seconds} s; --seconds allows more`);
      progress.update(share, `round ${round}, ${positions.toLocaleString('en')} positions`);
    });
  } finally {
    progress.stop();
  }
  if (!proof) throw new UndecidedError('undecided: the search ended without a proof');
  const verdict = checkProof(proof);
  if (!verdict.valid) throw new Error(`the search made a proof that is not valid: ${verdict.reason}`);
  process.stdout.write(`${JSON.stringify(proof)}\n`);
  process.stderr.write(`${describeProof(verdict)}\n`);
}

/** Reads the bound as an exact fraction, because a double would round it. */
function parseBound(text: string): Fraction {
  const [, whole, decimals = '', denominator = 10 ** decimals.length] =
    /^(\d{0,9})(?:\.(\d{1,9})|\/(\d{1,9}))?$/.exec(text.trim()) ?? [];
  const fraction = [Number(`${whole}${decimals}`), Number(denominator)] as const;
  if (fraction.every((part) => part > 0 && part < 1e12)) return fraction;
  throw new InputError(`expected a bound above 0 with up to nine decimals, such as 0.427 or 3/7, not ${quote(text)}`);
}
