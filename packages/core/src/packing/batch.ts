import type { Explanation } from '../algorithm.ts';
import type { PlacedSquare, RejectedSquare, SquareId } from './document.ts';

/** Sides in bulk. The optional arrays run parallel to `sides`. */
export interface SideBatch {
  readonly sides: Float64Array;
  readonly ids?: readonly (SquareId | undefined)[];
  /** The line of the input that each side stood on, for error messages. */
  readonly lines?: readonly number[];
}

export interface PackedBatch extends SideBatch {
  readonly firstIndex: number;
  /** Two numbers a side: x and y, or NaN twice for a rejection. */
  readonly positions: Float64Array;
  readonly explanations?: readonly (Explanation | null)[];
}

export type Answer = PlacedSquare | RejectedSquare;

export function isPlaced(answer: Answer): answer is PlacedSquare {
  return 'x' in answer;
}

/** Unpacks a batch into one object for each square. */
export function answersIn({ firstIndex, sides, positions, ids, explanations }: PackedBatch): Answer[] {
  return Array.from(sides, (side, at): Answer => {
    const index = firstIndex + at;
    const x = positions[2 * at]!;
    const id = ids?.[at];
    if (Number.isNaN(x)) return { index, side, id };
    const explanation = explanations?.[at];
    return { index, x, y: positions[2 * at + 1]!, side, id, region: explanation?.region, rule: explanation?.rule };
  });
}

/** Names the place in the input of the first side that has no answer, such as "line 7". */
export function placeAfter({ firstIndex, sides, lines }: PackedBatch): string {
  return lines ? `line ${lines[sides.length]}` : `square ${firstIndex + sides.length}`;
}
