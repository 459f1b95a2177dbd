import { formatNumber } from '../formats/number-text.ts';
import { type NumberedRectangle, type NumberedSquare, rectangleOf } from '../geometry.ts';

export type Wall = 'left' | 'right' | 'bottom' | 'top';

/** Why the referee refused a move. */
export type Refusal =
  | { readonly kind: 'not-finite' }
  | { readonly kind: 'wall'; readonly wall: Wall; readonly by: number }
  | { readonly kind: 'overlap'; readonly hit: NumberedRectangle }
  /** A dynamic container would grow past `limit`, where its smallest square would no longer be a legal side. */
  | { readonly kind: 'outgrown'; readonly limit: number };

export function describeRefusal(shape: NumberedSquare | NumberedRectangle, refusal: Refusal): string {
  return `${describeShape(shape)} ${describeFault(refusal)}`;
}

function describeFault(refusal: Refusal): string {
  switch (refusal.kind) {
    case 'not-finite':
      return 'has no finite position';
    case 'wall':
      return `crosses the ${refusal.wall} wall by ${formatNumber(refusal.by)}`;
    case 'overlap':
      return `overlaps ${describeShape(refusal.hit)}`;
    case 'outgrown':
      return `would grow the container past ${refusal.limit}; it may reach 2^36 times its smallest square, and 1e+100 at most`;
  }
}

export function describeShape(shape: NumberedSquare | NumberedRectangle): string {
  const { x, y, width, height } = rectangleOf(shape);
  const name =
    width === height ? `square ${shape.index} (side ${width}` : `rectangle ${shape.index} (${width} × ${height}`;
  return `${name} at ${x}, ${y})`;
}
