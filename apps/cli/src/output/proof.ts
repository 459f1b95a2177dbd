import { formatNumber } from '@squarena/core';
import type { ProofVerdict } from '@squarena/proofs';

export function describeProof(verdict: ProofVerdict): string {
  if (!verdict.valid) return `not valid: ${verdict.reason}`;
  const { claim, squares, offers } = verdict;
  const [numerator, denominator] = 'density' in claim ? claim.density : claim.ratio;
  const bound = `${numerator}/${denominator} (${formatNumber(numerator / denominator, 10)})`;
  const outcome = 'density' in claim ? `density falls below ${bound}` : `side passes ${bound} times the offline one`;
  return `proved: in the container anchored at the origin, every player's ${outcome} within ${squares} squares; the proof has ${offers} offers`;
}
