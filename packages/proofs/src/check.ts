/*
 * The checker of proof files. It imports nothing, so this file is all that a reader has to trust.
 *
 * Along each line of the proof it keeps what is known of the player's coordinates, as limits "b ≥ a + gap". A line
 * may end only where these contradict each other. Every number is whole and below 2^40, so no sum is ever rounded.
 */

export const PROOF_LIMITS = { characters: 10_000_000, squares: 40, depth: 500, number: 2 ** 40 } as const;

export type ProofVerdict =
  | { readonly valid: true; readonly claim: Claim; readonly offers: number; readonly squares: number }
  /** A proof that `isTooLarge` was not judged. */
  | { readonly valid: false; readonly reason: string; readonly isTooLarge: boolean };

type Claim = { readonly density: [number, number] } | { readonly ratio: [number, number] };
// biome-ignore lint/suspicious/noExplicitAny: JSON from a stranger, and every use is checked
type Json = any;

/**
 * What is known on one axis: coordinate b exceeds coordinate a by at least `gaps[a][b]`. Coordinate 0 is the wall, and
 * i + 1 is square i. It is null if the limits contradict each other.
 */
type Gaps = readonly (readonly number[])[] | null;
type Axes = readonly [x: Gaps, y: Gaps];
type Limit = readonly [axis: 0 | 1, a: number, b: number, gap: number];

export function checkProof(proof: Json): ProofVerdict {
  const path = ['root'];
  const size = { offers: 0, squares: 0 };

  function check(node: Json, sides: readonly number[], axes: Axes): void {
    needRoom(path.length <= PROOF_LIMITS.depth, `a proof nests ${PROOF_LIMITS.depth} deep at most`);
    need(typeof node === 'object', 'expected a node or null');
    if (node === null) need(axes.includes(null), 'the line ends while the player still has a position');
    else if ('offer' in node) checkOffer(node, sides, axes);
    else checkCases(node, sides, axes);
  }

  /**
   * Each case assumes that the cases before it are false. They cover every possibility, so they cannot all be false.
   */
  function checkCases(node: Json, sides: readonly number[], axes: Axes): void {
    const cases = 'apart' in node ? waysApart(node.apart, sides) : halves(node.split, sides);
    need(Array.isArray(node.cases) && node.cases.length === cases.length, `expected ${cases.length} cases`);
    let rest = axes;
    for (const [at, [axis, a, b, gap]] of cases.entries()) {
      descend(`cases[${at}]`, node.cases[at], sides, assume(rest, [axis, a, b, gap]));
      rest = assume(rest, [axis, b, a, 1 - gap]);
    }
  }

  function checkOffer({ offer, witness, then }: Json, earlier: readonly number[], axes: Axes): void {
    need(isWhole(offer) && offer > 0, 'a side must be a whole number above 0');
    const sides = [...earlier, offer];
    needRoom(sides.length <= PROOF_LIMITS.squares, `a line holds ${PROOF_LIMITS.squares} squares at most`);
    size.offers++;
    size.squares = Math.max(size.squares, sides.length);
    const { density, ratio } = proof.claim;
    const reach = density ? reachAtDensity(density, sides) : reachAtRatio(ratio, sides, witness);
    needRoom(reach < PROOF_LIMITS.number, 'the container must stay below 2^40');
    // A player who has not lost yet keeps the new square between the wall and the reach.
    const square = sides.length;
    const walls = ([0, 1] as const).flatMap((axis): Limit[] => [
      [axis, 0, square, 0],
      [axis, square, 0, offer - Number(reach)],
    ]);
    descend('then', then, sides, walls.reduce(assume, [withCoordinate(axes[0]), withCoordinate(axes[1])]));
  }

  function descend(step: string, node: Json, sides: readonly number[], axes: Axes): void {
    path.push(step);
    check(node, sides, axes);
    path.pop();
  }

  try {
    checkHeader(proof);
    check(proof.root, [], [[[0]], [[0]]]);
    return { valid: true, claim: proof.claim, ...size };
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    const place = (path.length > 12 ? [...path.slice(0, 4), '…', ...path.slice(-7)] : path).join('.');
    const reason = size.offers === 0 ? error.message : `${place}: ${error.message}`;
    return { valid: false, reason, isTooLarge: error instanceof TooLarge };
  }
}

function checkHeader(proof: Json): void {
  need(proof?.format === 'squarena-proof/1', 'this version reads "squarena-proof/1" only');
  const fraction = proof.claim?.density ?? proof.claim?.ratio;
  const isFraction = isPair(fraction) && !fraction.includes(0);
  need(isFraction && Object.keys(proof.claim).length === 1, 'the claim is one density or ratio, as [above, below]');
}

/** The largest whole R with density × R² ≤ the area. */
function reachAtDensity([above, below]: [number, number], sides: readonly number[]): bigint {
  const square = (sides.reduce((area, side) => area + BigInt(side) ** 2n, 0n) * BigInt(below)) / BigInt(above);
  let root = square;
  while (root * root > square) root = (root + square / root) / 2n;
  return root;
}

/** The largest whole R with R ≤ ratio × the side of the witness, which the best offline side cannot exceed. */
function reachAtRatio([above, below]: [number, number], sides: readonly number[], witness: Json): bigint {
  const isComplete = Array.isArray(witness) && witness.length === sides.length && witness.every(isPair);
  need(isComplete, 'the witness needs a whole x and y for each square');
  const overlapOn = (axis: number, i: number, j: number): boolean =>
    witness[i][axis] < witness[j][axis] + sides[j]! && witness[j][axis] < witness[i][axis] + sides[i]!;
  for (let i = 0; i < sides.length; i++) {
    for (let j = 0; j < i; j++)
      need(!(overlapOn(0, i, j) && overlapOn(1, i, j)), `squares ${j} and ${i} overlap in the witness`);
  }
  const offline = Math.max(...sides.map((side, i) => side + Math.max(...witness[i])));
  return (BigInt(offline) * BigInt(above)) / BigInt(below);
}

/** Square j is right of i, above it, left of it or below it. Two squares that do not overlap are one of these. */
function waysApart(pair: Json, sides: readonly number[]): Limit[] {
  const isPlaced = isPair(pair) && pair[0] !== pair[1] && Math.max(...pair) < sides.length;
  need(isPlaced, '"apart" needs two squares that were offered');
  const [i, j] = pair as [number, number];
  return [
    [0, i + 1, j + 1, sides[i]!],
    [1, i + 1, j + 1, sides[i]!],
    [0, j + 1, i + 1, sides[j]!],
    [1, j + 1, i + 1, sides[j]!],
  ];
}

/** A whole coordinate is at least c, or at most c − 1. */
function halves(split: Json, sides: readonly number[]): Limit[] {
  const { square, axis, atLeast } = split ?? {};
  const isSplit = isWhole(square) && square < sides.length && (axis === 'x' || axis === 'y') && isWhole(atLeast);
  need(isSplit, 'expected "offer", "apart", or "split" with a square that was offered, an axis and a whole number');
  return [
    [axis === 'x' ? 0 : 1, 0, square + 1, atLeast],
    [axis === 'x' ? 0 : 1, square + 1, 0, 1 - atLeast],
  ];
}

/** Adds "b ≥ a + gap", and all that follows: from any p to a, across the gap, and from b to any q. */
function assume(axes: Axes, [axis, a, b, gap]: Limit): Axes {
  const gaps = axes[axis];
  const next =
    gaps === null || gaps[b]![a]! + gap > 0
      ? null
      : gaps.map((fromP) => fromP.map((known, q) => Math.max(known, fromP[a]! + gap + gaps[b]![q]!)));
  return axis === 0 ? [next, axes[1]] : [axes[0], next];
}

/** Adds one more coordinate, about which nothing is known yet. */
function withCoordinate(gaps: Gaps): Gaps {
  return gaps && [...gaps.map((row) => [...row, -Infinity]), [...gaps.map(() => -Infinity), 0]];
}

function isWhole(value: Json): boolean {
  return Number.isInteger(value) && value >= 0 && value < PROOF_LIMITS.number;
}

function isPair(value: Json): boolean {
  return Array.isArray(value) && value.length === 2 && value.every(isWhole);
}

class Fault extends Error {}
class TooLarge extends Fault {}

function need(holds: boolean, fault: string): void {
  if (!holds) throw new Fault(fault);
}

function needRoom(holds: boolean, limit: string): void {
  if (!holds) throw new TooLarge(limit);
}
