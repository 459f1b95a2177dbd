import type { FreeBox, Ruler } from './free-box.ts';

const MAX_PAGE_SIZE = 256;

/**
 * Free boxes in order of width, then length: a sorted list cut into pages, with a cursor.
 * A row of pieces goes into one box after another of the same rank, so most steps need no search.
 */
export class BoxStore<Length> {
  /** No page is empty. */
  private readonly pages: FreeBox<Length>[][] = [];
  private page = 0;
  private slot = 0;
  private boxCount = 0;

  constructor(private readonly ruler: Ruler<Length>) {}

  get count(): number {
    return this.boxCount;
  }

  /** Lists the boxes, narrowest first. */
  list(): FreeBox<Length>[] {
    return this.pages.flat();
  }

  /** Moves the cursor to the first box that is at least `width` wide. */
  seek(width: Length): FreeBox<Length> | undefined {
    const { ruler } = this;
    const current = this.current();
    if (current && ruler.holds(current.width, width)) {
      const previous = this.previous();
      if (!previous || !ruler.holds(previous.width, width)) return current;
    }
    return this.search(width);
  }

  /** Moves the cursor on by one box. */
  next(): FreeBox<Length> | undefined {
    if (++this.slot === this.pages[this.page]!.length) {
      this.page++;
      this.slot = 0;
    }
    return this.current();
  }

  /** Adds a box after its equals. The cursor stays in its place, which may now hold another box. */
  add(box: FreeBox<Length>): void {
    const { pages } = this;
    this.boxCount++;
    if (pages.length === 0) {
      pages.push([box]);
      return;
    }
    const isAfter = (other: FreeBox<Length>): boolean => this.order(other, box) > 0;
    const at = Math.min(this.firstPageWith(isAfter), pages.length - 1);
    const page = pages[at]!;
    page.splice(firstIndex(page, isAfter), 0, box);
    if (page.length > MAX_PAGE_SIZE) pages.splice(at + 1, 0, page.splice(MAX_PAGE_SIZE / 2));
  }

  /** Replaces the box at the cursor by a part of it. */
  shrinkCurrent(part: FreeBox<Length>): void {
    const previous = this.previous();
    if (!previous || this.order(previous, part) <= 0) {
      this.pages[this.page]![this.slot] = part;
    } else {
      this.removeCurrent();
      this.add(part);
    }
  }

  removeCurrent(): void {
    const page = this.pages[this.page]!;
    page.splice(this.slot, 1);
    if (page.length === 0) this.pages.splice(this.page, 1);
    this.boxCount--;
  }

  private search(width: Length): FreeBox<Length> | undefined {
    const isWideEnough = (box: FreeBox<Length>): boolean => this.ruler.holds(box.width, width);
    this.page = this.firstPageWith(isWideEnough);
    this.slot = firstIndex(this.pages[this.page] ?? [], isWideEnough);
    return this.current();
  }

  private firstPageWith(test: (box: FreeBox<Length>) => boolean): number {
    return firstIndex(this.pages, (page) => test(page[page.length - 1]!));
  }

  private current(): FreeBox<Length> | undefined {
    return this.pages[this.page]?.[this.slot];
  }

  private previous(): FreeBox<Length> | undefined {
    if (this.slot > 0) return this.pages[this.page]![this.slot - 1];
    return this.page > 0 ? this.pages[this.page - 1]!.at(-1) : undefined;
  }

  private order(a: FreeBox<Length>, b: FreeBox<Length>): number {
    return this.ruler.compare(a.width, b.width) || this.ruler.compare(a.length, b.length);
  }
}

/** Bisects a list in which every item that passes `test` follows every item that fails it. */
function firstIndex<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(items[middle]!)) high = middle;
    else low = middle + 1;
  }
  return low;
}
