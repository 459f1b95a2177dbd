import { densityOf, longerSideOf, type Position, rectangleOf, type Size } from '../geometry.ts';
import { InputError, locate } from '../input-error.ts';
import { checkContainerSize, checkSide } from '../limits.ts';
import { findUncovered } from '../referee/cover.ts';
import { Referee } from '../referee/referee.ts';
import { describeRefusal, describeShape, type Refusal } from '../referee/refusal.ts';
import {
  type PackingDocument,
  type PlacedRectangle,
  type PlacedSquare,
  pageOf,
  type RectangleDocument,
  shapesOf,
} from './document.ts';

export type Verification =
  | { readonly legal: true; readonly count: number; readonly density: number }
  | { readonly legal: false; readonly reason: string; readonly index: number; readonly refusal: Refusal }
  | { readonly legal: false; readonly reason: string; readonly uncovered: Position };

type Arrangement = { readonly kind?: PackingDocument['kind']; readonly container: Size } & (
  | Pick<PackingDocument, 'squares'>
  | Pick<RectangleDocument, 'rectangles' | 'gap' | 'pages'>
);

/** Checks a packing or a cover with the referee, and stops at the first fault. It computes the density again. */
export function verifyPacking(arrangement: Arrangement): Verification {
  const { container } = arrangement;
  const { gap = 0, pages = 1 } = arrangement as Partial<RectangleDocument>;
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
      if (pageOf(shapes[at]!) >= pages)
        throw new InputError(`its page is ${pageOf(shapes[at]!)}, but "pages" is ${pages}, and they count from 0`);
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
    const fault = findFault(shapes, container, 0) ?? (gap > 0 ? findFault(shapes, container, gap) : null);
    if (fault) return fault;
  }
  return { legal: true, count: shapes.length, density: densityOf(area / pages, container) };
}

/**
 * To check a gap, it adds the gap to the width and height of each shape and of the container, and looks for overlaps.
 */
function findFault(
  shapes: readonly (PlacedSquare | PlacedRectangle)[],
  container: Size,
  gap: number,
): Verification | null {
  const referees: Referee[] = [];
  for (const shape of shapes) {
    const { x, y, width, height } = rectangleOf(shape);
    const { index } = shape;
    const page = pageOf(shape);
    referees[page] ??= new Referee({ width: container.width + gap, height: container.height + gap });
    const refusal = referees[page].place(index, x, y, width + gap, height + gap);
    if (!refusal) continue;
    const reason =
      gap > 0 && refusal.kind === 'overlap'
        ? `${describeShape(shape)} is less than the gap of ${gap} from number ${refusal.hit.index}`
        : describeRefusal(shape, refusal);
    return { legal: false, index, refusal, reason };
  }
  return null;
}
