import { locate } from '../input-error.ts';
import { Referee } from '../referee/referee.ts';
import { describeRefusal, type Refusal } from '../referee/refusal.ts';
import type { PackingDocument, PlacedSquare } from './document.ts';

export type Verification =
  | { readonly legal: true; readonly count: number; readonly density: number }
  | { readonly legal: false; readonly square: PlacedSquare; readonly refusal: Refusal; readonly reason: string };

/** Replays a packing before the referee, up to its first illegal square. The density is measured anew. */
export function verifyPacking({ container, squares }: Pick<PackingDocument, 'container' | 'squares'>): Verification {
  const neverGrew = container.width === 0 && container.height === 0 && squares.length === 0;
  const referee = new Referee(neverGrew ? 'dynamic' : container);
  for (const square of squares) {
    let refusal: Refusal | null;
    try {
      refusal = referee.place(square.index, square.x, square.y, square.side);
    } catch (error) {
      throw locate(error, `squares[${referee.count}]`);
    }
    if (refusal) return { legal: false, square, refusal, reason: describeRefusal(square, refusal) };
  }
  return { legal: true, count: referee.count, density: referee.density };
}
