// Plays a machine-checked proof, so that it is known to beat every player. docs/proofs.md has the argument.
import { formatNumber, type GameState, roundDown, type Square, type Verdict } from '@squarena/core';
import type { Fraction, ProofNode } from '@squarena/proofs';
import densityProof from '../../../../results/proofs/density.json' with { type: 'json' };
import type { AdversaryEntry } from './entry.ts';
import { FIRST_SIDE } from './growth.ts';

type OfferNode = Extract<ProofNode, { offer: number }>;

const PROOF = densityProof as unknown as { claim: { density: Fraction }; root: OfferNode };

/** Every player's density falls below this. */
export const PROVEN_DENSITY: number = /* @__PURE__ */ (() => PROOF.claim.density[0] / PROOF.claim.density[1])();

export const proven: AdversaryEntry = {
  name: 'proven',
  summary: 'plays a machine-checked proof, which takes every player below 3/7',
  citation: 'Squarena',
  game: 'growth',
  takes: [],
  searches: false,
  finalDensity: () => PROVEN_DENSITY,
  create: () => ({ next }),
};

function next({ squares, density }: GameState): number | Verdict {
  if (squares.length > 0 && density < PROVEN_DENSITY)
    return { reason: `the density fell to ${formatNumber(density)}, below ${PROVEN_DENSITY}` };
  // The proof's first side is a power of two, so that this scale rounds nothing.
  const scale = PROOF.root.offer / FIRST_SIDE;
  const whole = squares.map(({ x, y, side }) => roundDown({ x: x * scale, y: y * scale, side: side * scale }));
  const node = findNextOffer(PROOF.root, whole);
  return node ? node.offer / scale : { reason: `the player is within rounding of ${PROVEN_DENSITY}` };
}

/** Follows the cases that hold of these squares, to the first offer that has not been made. */
export function findNextOffer(root: ProofNode, squares: readonly Square[]): OfferNode | null {
  let offers = 0;
  let node: ProofNode | undefined = root;
  while (node) {
    if ('offer' in node) {
      if (offers++ === squares.length) return node;
      node = node.then;
    } else if ('apart' in node) {
      node = node.cases[findWayApart(squares[node.apart[0]]!, squares[node.apart[1]]!)];
    } else {
      node = node.cases[squares[node.split.square]![node.split.axis] >= node.split.atLeast ? 0 : 1];
    }
  }
  return null;
}

function findWayApart(a: Square, b: Square): number {
  return [b.x >= a.x + a.side, b.y >= a.y + a.side, a.x >= b.x + b.side, a.y >= b.y + b.side].indexOf(true);
}
