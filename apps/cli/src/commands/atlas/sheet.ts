import { type Atlas, checkItem } from '@squarena/atlas';
import {
  DOCUMENT_FORMAT,
  type Entry,
  InputError,
  type PlacedRectangle,
  quote,
  type RectangleDocument,
  type Size,
  type SquareId,
  verifyPacking,
} from '@squarena/core';

const MOST_ITEMS = 1_000_000;

interface Item extends Size {
  readonly index: number;
  readonly id?: SquareId;
}

/**
 * An atlas filled from a file's rows. Several items may share an id, so they are numbered as they come, and that number
 * is the id of the slot in the atlas.
 */
export class Sheet {
  private readonly items = new Map<number, Item>();
  /** The numbers of each id's items, the oldest first. */
  private readonly byId = new Map<string, number[]>();
  private readonly rejected: Item[] = [];
  private waiting: Item[] = [];
  private nextIndex = 0;

  constructor(private readonly atlas: Atlas) {}

  /** Pins an item of an earlier document. It keeps its number, unless that number is taken. */
  pin({ index: given, id, page, rotated, x, y, width, height }: PlacedRectangle): void {
    const index = this.items.has(given) ? this.nextIndex : given;
    this.atlas.pin(x, y, width, height, { id: index, page, rotated });
    this.enter({ index, id, width, height });
  }

  /** Takes one row. A row without an action is placed at the next `flush`, or at once if `inOrder` is set. */
  take({ side: width, height = width, id, copies = 1, action }: Entry, inOrder: boolean): void {
    if (action !== 'remove' && this.items.size + copies > MOST_ITEMS)
      throw new InputError(`more than the limit of ${MOST_ITEMS} items at once`);
    if (action === 'remove') this.flush(false);
    else checkItem(width, height);
    for (let copy = 0; copy < copies; copy++) {
      if (action === 'remove') this.remove(String(id));
      else this.waiting.push(this.enter({ index: this.nextIndex, id, width, height }));
    }
    if (inOrder || action !== undefined) this.flush(false);
  }

  flush(isSorted: boolean): void {
    const { atlas, waiting } = this;
    const slots =
      isSorted && waiting.length > 0
        ? atlas.addAll(waiting.map(({ width, height, index }) => ({ width, height, id: index })))
        : waiting.map(({ width, height, index }) => atlas.add(width, height, index));
    for (const [at, slot] of slots.entries()) if (!slot) this.rejected.push(waiting[at]!);
    this.waiting = [];
  }

  /** Gives the items that are there now and all that were refused, as a document that the referee has checked. */
  toDocument(gap: number): RectangleDocument {
    const { width, height, pages, fill } = this.atlas.summary();
    const rectangles = this.atlas.slots().map(({ id: index, ...place }) => ({
      index: index as number,
      ...place,
      id: this.items.get(index as number)!.id,
    }));
    const rejected = this.rejected.map((item) => ({ ...item, side: Math.max(item.width, item.height) }));
    const packing: RectangleDocument = {
      format: DOCUMENT_FORMAT,
      kind: 'packing',
      container: { width, height },
      gap,
      pages,
      density: fill,
      rectangles,
      rejected,
    };
    const verdict = verifyPacking(packing);
    if (!verdict.legal) throw new Error(`the referee refused the packing: ${verdict.reason}`);
    return packing;
  }

  private enter(item: Item): Item {
    this.items.set(item.index, item);
    this.nextIndex = Math.max(this.nextIndex, item.index + 1);
    if (item.id !== undefined && !this.byId.get(String(item.id))?.push(item.index))
      this.byId.set(String(item.id), [item.index]);
    return item;
  }

  /** Removing an item that was refused does nothing. */
  private remove(id: string): void {
    const index = this.byId.get(id)?.shift();
    if (index === undefined) throw new InputError(`there is no item ${quote(id)} to remove`);
    if (this.byId.get(id)!.length === 0) this.byId.delete(id);
    this.items.delete(index);
    this.atlas.remove(index);
  }
}
