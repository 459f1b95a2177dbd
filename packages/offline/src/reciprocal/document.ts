import {
  DOCUMENT_FORMAT,
  densityOf,
  InputError,
  type NumberedRectangle,
  type PackingDocument,
  type PlacedSquare,
  type RectangleDocument,
} from '@squarena/core';
import { type ReciprocalOptions, type ReciprocalReport, ReciprocalRun } from './run.ts';

/** A square's `id` is its side as a fraction. Rectangle `index` is 1/(index + 1) × 1/(index + 2), turned either way. */
export type ReciprocalDocument = (PackingDocument | RectangleDocument) & { readonly report: ReciprocalReport };

export const MAX_RECIPROCAL_PLACEMENTS = 2_000_000;

/** The first `count` placements of a problem, and what they prove. */
export function packReciprocals(options: ReciprocalOptions): ReciprocalDocument {
  const { problem, count } = options;
  const run = new ReciprocalRun(options);
  if (count > MAX_RECIPROCAL_PLACEMENTS) {
    throw new InputError(`a document holds ${MAX_RECIPROCAL_PLACEMENTS} placements at most, not ${count}`);
  }
  const squares: PlacedSquare[] = [];
  const rectangles: NumberedRectangle[] = [];
  let area = 0;
  run.advance(count, (n, { x, y, width, height }) => {
    area += width * height;
    if (problem === 'rectangles') rectangles.push({ index: rectangles.length, x, y, width, height });
    else squares.push({ index: squares.length, x, y, side: 1 / n, id: `1/${n}` });
  });
  const report = run.report();
  const { container, placed, stoppedAt } = report;
  return {
    format: DOCUMENT_FORMAT,
    kind: 'packing',
    container,
    density: densityOf(area, container),
    report,
    ...(problem === 'rectangles' ? { rectangles } : { squares }),
    rejected: stoppedAt === undefined ? [] : [{ index: placed, side: 1 / stoppedAt, id: `1/${stoppedAt}` }],
  };
}
