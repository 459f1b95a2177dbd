import { InputError, locate, longerSideOf, type Rectangle, type Size, toleranceFor } from '@squarena/core';
import { FastPage } from './fast-page.ts';
import { enlargeFor, growToHold } from './growth.ts';
import type { Page } from './page.ts';
import { planList } from './plan.ts';
import { ATLAS_FORMAT, checkSaved, type SavedAtlas } from './saved.ts';
import {
  type AtlasOptions,
  checkChoice,
  checkCount,
  checkLength,
  describeValue,
  readSettings,
  type Settings,
} from './settings.ts';
import { type AtlasItem, checkItem, measureSlots, type Slot, type SlotId } from './slot.ts';
import { SlotTable } from './slot-table.ts';
import { TightPage } from './tight-page.ts';

export interface AtlasSummary extends Size {
  readonly pages: number;
  readonly count: number;
  /** The least size of a page that would hold every item where it lies. */
  readonly used: Size;
  /** The items' area divided by the area of all pages. */
  readonly fill: number;
}

/** Rectangles that come and go, on pages of one size. An item never moves. */
export class Atlas {
  readonly #settings: Settings;
  readonly #pages: Page[] = [];
  readonly #slots = new SlotTable();
  #size!: Size;
  /** The size within which cells must lie. A cell is an item with the gap added to its width and height. */
  #walls!: Size;
  #nextId = 1;

  constructor(options: AtlasOptions) {
    this.#settings = readSettings(options);
    this.#resize({ width: options.width, height: options.height });
    this.#openPage();
  }

  /** Restores an atlas from the result of `toJSON`. It throws an `InputError` if the data is damaged. */
  static fromJSON(json: unknown): Atlas {
    const { options, pages, nextId, slots, free } = checkSaved(json);
    const atlas = new Atlas(options);
    checkCount('pages', pages, 1, atlas.#settings.pages);
    while (atlas.#pages.length < pages) atlas.#openPage();
    let place = '';
    try {
      for (const [at, slot] of slots.entries()) {
        place = `slots[${at}]`;
        const { id = null, x, y, width, height, page, rotated } = Object(slot) as Slot;
        checkCount('page', page, 0, pages - 1);
        checkChoice('rotated', rotated, [undefined, true]);
        atlas.#pin(x, y, width, height, id!, page, rotated);
        if (atlas.width > options.width || atlas.height > options.height) throw new InputError('it leaves the page');
      }
      for (const [at, page] of atlas.#pages.entries()) {
        place = `free[${at}]`;
        if (!(page instanceof FastPage)) continue;
        if (free![at]) page.restore(free![at], atlas.#walls, atlas.#tolerance);
        else atlas.#tighten(at);
      }
    } catch (error) {
      throw locate(error, place);
    }
    atlas.#nextId = nextId;
    return atlas;
  }

  /** The width that each page has now. */
  get width(): number {
    return this.#size.width;
  }

  get height(): number {
    return this.#size.height;
  }

  /**
   * Adds an item, and returns its slot, or null if there is no room. Without an id, the item gets the next free number
   * from 1 up.
   */
  add(width: number, height: number, id?: SlotId): Slot | null {
    checkItem(width, height, id, this.#slots);
    const { gap } = this.#settings;
    const pages = this.#pages;
    for (let page = 0; page < pages.length; page++) {
      if (pages[page]!.take(width + gap, height + gap, this.#walls, this.#walls))
        return this.#keepTaken(page, width, height, id);
    }
    const fragmented = pages.findIndex((page) => page instanceof FastPage && page.hasReleasedCells);
    if (fragmented < 0) return this.#addInNewSpace(width, height, id);
    this.#tighten(fragmented);
    return this.add(width, height, id);
  }

  /** Packs a whole list, in the order that suits it best. The answers are in the order of the list. */
  addAll(list: Iterable<AtlasItem>): (Slot | null)[] {
    if (!Object(list)[Symbol.iterator])
      throw new InputError('expected a list, as in addAll([{ width: 3, height: 2 }])');
    const items = Array.from(list, (item): AtlasItem => Object(item));
    const ids = new Set(this.slots().map(({ id }) => id));
    for (const [at, { width, height, id }] of items.entries()) {
      try {
        checkItem(width, height, id, ids);
      } catch (error) {
        throw locate(error, `item ${at}`);
      }
      if (id !== undefined) ids.add(id);
    }
    const saved = this.toJSON();
    const tryOut = (width: number): ((item: Size) => Slot | null) => {
      const copy = Atlas.fromJSON({
        ...saved,
        options: { ...saved.options, width, grow: saved.options.grow && 'height' },
      });
      return (item) => copy.add(item.width, item.height);
    };
    const places = planList(items, { settings: this.#settings, size: this.#size, slots: saved.slots, tryOut });
    const idAt = (at: number): SlotId => items[at]!.id ?? this.#makeId(ids);
    return (
      places
        .map(
          (slot, at) => slot && this.#pin(slot.x, slot.y, slot.width, slot.height, idAt(at), slot.page, slot.rotated),
        )
        // What the plan left out may still fit, once the page grows wider than was tried.
        .map((slot, at) => slot ?? this.add(items[at]!.width, items[at]!.height, idAt(at)))
    );
  }

  /** Adds an item at exactly this place. It throws an `InputError` if the place is taken or lies outside the page. */
  pin(
    x: number,
    y: number,
    width: number,
    height: number,
    options: Partial<Pick<Slot, 'id' | 'page' | 'rotated'>> = {},
  ): Slot {
    if (typeof options !== 'object') throw new InputError("expected options, as in pin(0, 0, 64, 64, { id: 'logo' })");
    return this.#pin(x, y, width, height, options.id, options.page ?? 0, options.rotated || undefined);
  }

  /** Returns whether there was such an item. */
  remove(id: SlotId): boolean {
    if (typeof id === 'object') throw new InputError('expected an id, as in remove(slot.id)');
    const slot = this.#slots.get(id);
    if (!slot) return false;
    this.#pages[slot.page]!.release(this.#cellOf(slot));
    this.#slots.delete(id);
    return true;
  }

  get(id: SlotId): Slot | undefined {
    return this.#slots.get(id);
  }

  slots(): Slot[] {
    return this.#slots.list();
  }

  summary(): AtlasSummary {
    const slots = this.slots();
    const { width, height } = this;
    const pages = this.#pages.length;
    const area = slots.reduce((sum, slot) => sum + slot.width * slot.height, 0);
    return {
      width,
      height,
      pages,
      count: slots.length,
      used: measureSlots(slots),
      fill: area / (pages * width * height),
    };
  }

  toJSON(): SavedAtlas {
    return {
      format: ATLAS_FORMAT,
      options: { ...this.#size, ...this.#settings },
      pages: this.#pages.length,
      nextId: this.#nextId,
      slots: this.slots(),
      ...(this.#settings.strategy === 'fast' && {
        free: this.#pages.map((page) => (page instanceof FastPage ? page.save() : null)),
      }),
    };
  }

  /** Half of what the referee allows. */
  get #tolerance(): number {
    return toleranceFor(longerSideOf(this.#size)) / 2;
  }

  #wallsOf(size: Size): Size {
    const margin = this.#settings.gap + toleranceFor(longerSideOf(size)) / 2;
    return { width: size.width + margin, height: size.height + margin };
  }

  #cellOf({ x, y, width, height }: Rectangle): Rectangle {
    return { x, y, width: width + this.#settings.gap, height: height + this.#settings.gap };
  }

  #resize(size: Size): void {
    this.#size = size;
    this.#walls = this.#wallsOf(size);
  }

  #openPage(): void {
    const { rotate, strategy } = this.#settings;
    const page = this.#pages.length;
    this.#pages.push(strategy === 'fast' ? new FastPage(() => this.#listCells(page), rotate) : this.#makeTightPage());
  }

  #makeTightPage(): TightPage {
    const { grow, rotate } = this.#settings;
    return new TightPage(grow ? { width: Infinity, height: Infinity } : this.#walls, rotate);
  }

  /** Replaces a fast page with a tight one, which can reuse all the space that removals have freed. */
  #tighten(page: number): void {
    const tight = this.#makeTightPage();
    for (const cell of this.#listCells(page)) tight.occupy(cell);
    this.#pages[page] = tight;
  }

  #listCells(page: number): Rectangle[] {
    return this.slots().flatMap((slot) => (slot.page === page ? this.#cellOf(slot) : []));
  }

  #addInNewSpace(width: number, height: number, id: SlotId | undefined): Slot | null {
    const settings = this.#settings;
    const { gap, rotate, maxWidth, maxHeight } = settings;
    const item = [{ width, height }, ...(rotate ? [{ width: height, height: width }] : [])].find(
      (size) => size.width <= maxWidth && size.height <= maxHeight,
    );
    if (!item) return null;
    for (let size = enlargeFor(item, this.#size, settings); size; size = enlargeFor(item, size, settings)) {
      const walls = this.#wallsOf(size);
      const page = this.#pages.findIndex((one) => one.take(width + gap, height + gap, walls, this.#walls));
      if (page < 0) continue;
      const slot = this.#keepTaken(page, width, height, id);
      this.#resize(growToHold(measureSlots([slot]), this.#size, settings));
      return slot;
    }
    if (this.#pages.length === settings.pages) return null;
    this.#openPage();
    return this.add(width, height, id);
  }

  #keepTaken(page: number, width: number, height: number, id: SlotId = this.#makeId(this.#slots)): Slot {
    const taken = this.#pages[page]!;
    const { isTurned } = taken;
    const x = toSmallInteger(taken.x);
    const y = toSmallInteger(taken.y);
    const slot: Slot = isTurned
      ? { id, page, x, y, width: height, height: width, rotated: true }
      : { id, page, x, y, width, height };
    return this.#slots.add(slot);
  }

  #pin(
    x: number,
    y: number,
    width: number,
    height: number,
    given: SlotId | undefined,
    page: number,
    rotated?: true,
  ): Slot {
    const settings = this.#settings;
    checkItem(width, height, given, this.#slots);
    checkLength('x', x, 0);
    checkLength('y', y, 0);
    checkCount('page', page, 0, settings.pages - 1);
    const cell = this.#cellOf({ x, y, width, height });
    const overhang = Math.max(x + width - this.width, y + height - this.height);
    const size =
      overhang > 2 * this.#tolerance
        ? growToHold({ width: x + width, height: y + height }, this.#size, settings)
        : this.#size;
    const what = `${width} × ${height} at ${x}, ${y}`;
    if (Math.max(x + width - size.width, y + height - size.height) > toleranceFor(longerSideOf(size)))
      throw new InputError(`${what} leaves the page of ${settings.maxWidth} × ${settings.maxHeight}`);
    while (this.#pages.length <= page) this.#openPage();
    if (!this.#pages[page]!.pin(cell, this.#tolerance)) {
      const depth = (slot: Slot): number => (slot.page === page ? measureOverlap(cell, this.#cellOf(slot)) : -Infinity);
      const hit = this.slots().reduce((deepest, slot) => (depth(slot) > depth(deepest) ? slot : deepest));
      throw new InputError(
        `${what} ${depth(hit) > settings.gap ? 'overlaps' : 'is within the gap of'} item ${describeValue(hit.id)}`,
      );
    }
    this.#resize(size);
    const id = given ?? this.#makeId(this.#slots);
    const slot = { id, page, x, y, width, height, ...(rotated && { rotated }) };
    return this.#slots.add(slot);
  }

  #makeId(taken: { has(id: SlotId): boolean }): number {
    while (taken.has(this.#nextId)) this.#nextId++;
    return this.#nextId++;
  }
}

/** How far one rectangle would have to move so that it no longer overlaps the other. */
function measureOverlap(a: Rectangle, b: Rectangle): number {
  return Math.min(a.x + a.width - b.x, b.x + b.width - a.x, a.y + a.height - b.y, b.y + b.height - a.y);
}

/** Returns the same number. If it is whole, the engine can then store it in a slot without allocating a double. */
function toSmallInteger(value: number): number {
  const whole = value | 0;
  return whole === value ? whole : value;
}
