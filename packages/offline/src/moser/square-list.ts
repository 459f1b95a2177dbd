import { checkSide, InputError, LenientRuler, locate, MAX_LENGTH, type SquareId } from '@squarena/core';

export const MAX_MOSER_SQUARES = 1_000_000;

/** The squares' ids, in the same order as their sides. */
export type Ids = readonly (SquareId | undefined)[];

/** Squares, largest first. A square's place in this order is its rank. */
export interface SquareList {
  readonly sides: Float64Array;
  /** Each square's position in the input. */
  readonly indices: Uint32Array;
  readonly area: number;
}

/** Checks the sides, as for a container whose longer side is `longerSide`, and sorts them. */
export function sortSquares(input: ArrayLike<number>, longerSide = 0): SquareList {
  if (input.length > MAX_MOSER_SQUARES) throw new InputError(`more than the limit of ${MAX_MOSER_SQUARES} squares`);
  for (let index = 0; index < input.length; index++) checkSquare(index, input[index]!, longerSide);
  const indices = Uint32Array.from(input, (_side, index) => index).sort((a, b) => input[b]! - input[a]! || a - b);
  const sides = Float64Array.from(indices, (index) => input[index]!);
  return { sides, indices, area: areaOf(sides) };
}

export function checkSquare(index: number, side: number, longerSide: number): void {
  try {
    checkSide(side, longerSide);
    if (side > MAX_LENGTH) throw new InputError(`side ${side} is too large: the most is ${MAX_LENGTH}`);
  } catch (error) {
    throw locate(error, `square ${index}`);
  }
}

export function withoutLargest({ sides, indices }: SquareList, count: number): SquareList {
  const rest = sides.subarray(count);
  return { sides: rest, indices: indices.subarray(count), area: areaOf(rest) };
}

/**
 * Every container of these squares has a longer side of at least √area, so this ruler is within the tolerance of each.
 */
export function rulerFor({ area }: SquareList): LenientRuler {
  return new LenientRuler(Math.sqrt(area));
}

/**
 * Uses Kahan summation, because the criteria are exact limits, and a million rounding errors could change the answer.
 */
export function areaOf(sides: Iterable<number>): number {
  let sum = 0;
  let lost = 0;
  for (const side of sides) {
    const term = side * side - lost;
    const next = sum + term;
    lost = next - sum - term;
    sum = next;
  }
  return sum;
}
