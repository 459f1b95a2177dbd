export const PROOF_FORMAT = 'squarena-proof/1';

export type Fraction = readonly [numerator: number, denominator: number];

/**
 * The claim that, at some move, every player's density is below the fraction, or its container's side is above the
 * fraction times the offline side.
 */
export type Claim = { readonly density: Fraction } | { readonly ratio: Fraction };

/** The corners of an offline packing of all squares so far, in their order. */
export type Witness = readonly (readonly [x: number, y: number])[];

/** docs/proofs.md says what each node means. A null node means that no position is left for the player. */
export type ProofNode =
  | null
  | { readonly offer: number; readonly witness?: Witness; readonly then: ProofNode }
  | { readonly apart: readonly [number, number]; readonly cases: readonly ProofNode[] }
  | { readonly split: Split; readonly cases: readonly ProofNode[] };

export interface Split {
  readonly square: number;
  readonly axis: 'x' | 'y';
  readonly atLeast: number;
}

export interface Proof {
  readonly format: typeof PROOF_FORMAT;
  readonly claim: Claim;
  readonly root: ProofNode;
}
