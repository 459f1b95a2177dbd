/*
 * The gluing of Neuwohner's Lemma 2.13: small squares go into a rectangle that shares an edge with the packing.
 * That rectangle is never longer than the Meir–Moser criterion asks.
 *
 * The paper sizes it by the criterion. Here it grows by a shelf only when no gap so far holds the next square.
 */
import { BoxPacking, boundsOfBox, freeBox, type LenientRuler, type Rectangle } from '@squarena/core';
import type { Layout } from './layout.ts';

/** Lays the squares from rank `from` on into `gaps`, or else into shelves of length `height` right of the layout. */
export function glueShelves(
  layout: Layout,
  from: number,
  height: number,
  gaps: readonly Rectangle[],
  ruler: LenientRuler,
): void {
  const { sides } = layout;
  const boxes = gaps.map((gap) => freeBox(ruler, gap.width, gap.height, gap.x + gap.width, gap.y + gap.height));
  const packing = new BoxPacking(ruler, sides.at(-1) ?? 0, boxes);
  for (let rank = from; rank < sides.length; rank++) {
    const side = sides[rank]!;
    let box = packing.place(side, side);
    if (!box) {
      packing.add(freeBox(ruler, side, height, layout.width + side, height));
      box = packing.place(side, side)!;
    }
    const { x, y } = boundsOfBox(ruler, box);
    layout.put(rank, x, y);
  }
}
