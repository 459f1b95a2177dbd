import { DOCUMENT_FORMAT, type PackingDocument, type PlacedSquare, verifyPacking } from '@squarena/core';
import { areaBound } from './area-bound.ts';
import { type Layout, movedInside, type Problem } from './layout.ts';
import { type Cut, findCutFault } from './pack/cuts.ts';
import { bestPublished, type PublishedSide } from './published.ts';

/**
 * Holds all the squares 1..n. A square's `index` is its side minus 1. One that a cover does not need has the rule
 * `spare`.
 */
export interface ConsecutiveDocument extends PackingDocument {
  readonly n: number;
  /** The best side that the squares' area allows for a square container. */
  readonly bound: number;
  readonly published?: PublishedSide;
  /** Only `guillotine` gives cuts. */
  readonly cuts?: readonly Cut[];
}

/** Has the referee check a method's layout. */
export function consecutiveDocument(
  problem: Problem,
  n: number,
  algorithm: string,
  layout: Layout,
): ConsecutiveDocument {
  const { container, cuts } = layout;
  const isLaid = new Uint8Array(n + 1);
  const squares = layout.squares.map((square): PlacedSquare => {
    const { x, y, side } = problem === 'cover' ? movedInside(square, container) : square;
    if (isLaid[side] !== 0) throw new Error(`${algorithm} has no square of side ${side} to lay`);
    isLaid[side] = 1;
    return { index: side - 1, x, y, side };
  });
  for (let side = n; side > 0; side--) {
    if (isLaid[side]) continue;
    if (problem === 'pack') throw new Error(`${algorithm} left out the square of side ${side}`);
    squares.push({ index: side - 1, x: 0, y: 0, side, rule: 'spare' });
  }
  const cutFault = cuts && findCutFault({ container, squares, cuts });
  if (cutFault) throw new Error(`${algorithm} made a bad cut: ${cutFault}`);

  const bound = areaBound(problem, n);
  const {
    rejected,
    squares: _,
    ...head
  } = refereed({ kind: problem === 'pack' ? 'packing' : 'cover', container, squares });
  const optimal = (container.width === bound && container.height === bound) || undefined;
  return { ...head, algorithm, n, bound, published: bestPublished(problem, n), optimal, squares, rejected, cuts };
}

/** Checks a solver's layout with the referee. A refusal is a bug in the solver, and not an input error. */
export function refereed(arrangement: Pick<PackingDocument, 'kind' | 'container' | 'squares'>): PackingDocument {
  const verdict = verifyPacking(arrangement);
  if (!verdict.legal) throw new Error(`the referee refused a solver's ${arrangement.kind}: ${verdict.reason}`);
  return { format: DOCUMENT_FORMAT, ...arrangement, rejected: [], density: verdict.density };
}
