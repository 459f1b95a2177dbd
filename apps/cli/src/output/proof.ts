import { formatNumber } from '@squarena/core';
import type { ProofVerdict } from '@squarena/proofs';

export function describeProof(verdict: ProofVerdict): string {
  if (!verdict.valid) return `not valid: ${verdict.reason}`;
  const { claim, squares, offers } = verdict;
  const [above, below] = 'density' in claim ? claim.density : claim.ratio;
  const bound = `${above}/${below} (${formatNumber(above / below, 10)})`;
  const fate = 'density' in claim ? `density falls below ${bound}` : `side passes ${bound} times the offline one`;
  return `proved: in the container anchored at the origin, every player's ${fate} within ${squares} squares; the proof has ${offers} offers`;
}
