/*
 * The two rules of M. M. Paulhus, "An Algorithm for Packing Squares" (1998). They guarantee nothing.
 *
 * Rule 1: a piece goes into a corner of the narrowest box that holds it, and of those into the shortest.
 * Rule 2: the rest of that box is cut in two, from the piece's free corner to the box's longer side.
 *
 * The paper leaves open how an oblong piece is turned. Here its long side lies across the box whenever it can,
 * as the paper's second rectangle does.
 */
import type { Rectangle } from '../geometry.ts';
import { BoxStore } from './box-store.ts';
import { boundsOfBox, type FreeBox, freeBox, type Ruler } from './free-box.ts';

export class BoxPacking<Length> {
  private readonly store: BoxStore<Length>;

  /** `narrowest` is the least side that can still come. A leftover box that would not hold it is forgotten. */
  constructor(
    private readonly ruler: Ruler<Length>,
    private readonly narrowest: Length,
    boxes: Iterable<FreeBox<Length>>,
  ) {
    this.store = new BoxStore(ruler);
    for (const box of boxes) this.store.add(box);
  }

  get boxCount(): number {
    return this.store.count;
  }

  /** The free boxes, narrowest first. */
  boxes(): FreeBox<Length>[] {
    return this.store.list();
  }

  add(box: FreeBox<Length>): void {
    this.store.add(box);
  }

  /** Places a piece of `short` × `long`, and returns the box that took it, as it was before. */
  place(short: Length, long: Length): FreeBox<Length> | undefined {
    const { ruler, store } = this;
    let box = store.seek(short);
    while (box && long !== short && !ruler.holds(box.length, long)) box = store.next();
    if (!box) return undefined;
    const liesAcross = long === short || ruler.holds(box.width, long);
    this.cut(box, liesAcross ? long : short, liesAcross ? short : long);
    return box;
  }

  /** Where `place` put a piece, given the box that it returned: in the lower-left corner. */
  boundsOfPiece(box: FreeBox<Length>, short: Length, long: Length): Rectangle {
    const { ruler } = this;
    const { x, y } = boundsOfBox(ruler, box);
    const isWide = ruler.holds(box.width, long) === box.isUpright;
    return { x, y, width: ruler.toNumber(isWide ? long : short), height: ruler.toNumber(isWide ? short : long) };
  }

  /** A piece in a box w × l leaves w × (l − along) beyond it, and (w − across) × along beside it. */
  private cut(box: FreeBox<Length>, across: Length, along: Length): void {
    const { ruler, store, narrowest } = this;
    const { width, isUpright, right, top } = box;

    const beyond = ruler.minus(box.length, along);
    if (ruler.holds(beyond, narrowest)) {
      store.shrinkCurrent(freeBox(ruler, isUpright ? width : beyond, isUpright ? beyond : width, right, top));
    } else {
      store.removeCurrent();
    }

    const beside = ruler.minus(width, across);
    if (!ruler.holds(beside, narrowest)) return;
    const setback = ruler.toNumber(beyond);
    store.add(
      isUpright
        ? freeBox(ruler, beside, along, right, top - setback)
        : freeBox(ruler, along, beside, right - setback, top),
    );
  }
}
