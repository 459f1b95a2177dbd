import { densityOf, longerSideOf, type Position, rectangleOf, type Size } from '../geometry.ts';
import { locate } from '../input-error.ts';
import { checkContainerSize, checkSide } from '../limits.ts';
import { findUncovered } from '../referee/cover.ts';
import { Referee } from '../referee/referee.ts';
import { describeRefusal, type Refusal } from '../referee/refusal.ts';
import { type PackingDocument, type RectangleDocument, shapesOf } from './document.ts';

export type Verification =
  | { readonly legal: true; readonly count: number; readonly density: number }
  | { readonly legal: false; readonly reason: string; readonly index: number; readonly refusal: Refusal }
  | { readonly legal: false; readonly reason: string; readonly uncovered: Position };

type Arrangement = { readonly kind?: PackingDocument['kind']; readonly container: Size } & (
  | Pick<PackingDocument, 'squares'>
  | Pick<RectangleDocument, 'rectangles'>
);

/** Has the referee check a packing or a cover, up to its first fault. The density is measured anew. */
export function verifyPacking(arrangement: Arrangement): Verification {
  const { container } = arrangement;
  const shapes = shapesOf(arrangement);
  const neverGrew = container.width === 0 && container.height === 0 && shapes.length === 0;
  if (neverGrew) return { legal: true, count: 0, density: 0 };
  checkContainerSize(container);
  const boxes = shapes.map(rectangleOf);
  let area = 0;
  for (const [at, { width, height }] of boxes.entries()) {
    try {
      checkSide(width, longerSideOf(container));
      checkSide(height, longerSideOf(container));
    } catch (error) {
      throw locate(error, `${'squares' in arrangement ? 'squares' : 'rectangles'}[${at}]`);
    }
    area += width * height;
  }

  if (arrangement.kind === 'cover') {
    const uncovered = findUncovered(container, boxes);
    if (uncovered)
      return { legal: false, uncovered, reason: `the cell at ${uncovered.x}, ${uncovered.y} is not covered` };
  } else {
    const referee = new Referee(container);
    for (const [at, { x, y, width, height }] of boxes.entries()) {
      const { index } = shapes[at]!;
      const refusal = referee.place(index, x, y, width, height);
      if (refusal) return { legal: false, index, refusal, reason: describeRefusal(shapes[at]!, refusal) };
    }
  }
  return { legal: true, count: shapes.length, density: densityOf(area, container) };
}
