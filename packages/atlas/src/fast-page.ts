import { InputError, type Rectangle, type Size } from '@squarena/core';
import { classifySize, RectangleTree, Skyline } from '@squarena/space';
import type { Page } from './page.ts';
import type { SavedFastPage } from './saved.ts';

/** A strip that was cut from the skyline for cells of about one height. `x` is where the next one goes. */
interface Row {
  x: number;
  readonly y: number;
  readonly right: number;
  readonly height: number;
  /** How many cells it was cut for. Each new row of a height class is longer than the last, up to `LONGEST_ROW`. */
  readonly length: number;
}

const LONGEST_ROW = 16;
/** There are eight height classes for each doubling of height, and 512 cover every length that is allowed. */
const classifyHeight = (height: number): number => classifySize(height, 3) & 511;
/** How many pieces of waste may be too small before a search of it moves on. */
const MOST_MISSES = { usual: 2, lastResort: 32 };

/** Most cells go next in their row, with no search. The rest go into the waste, or onto the skyline. */
export class FastPage implements Page {
  x = 0;
  y = 0;
  isTurned = false;
  /** Released cells are never joined, so after a release there may be room that this page cannot see. */
  hasReleasedCells = false;
  /** This is null after a pin, and is built again when it is needed. */
  private skyline: Skyline | null = null;
  private rows: (Row | undefined)[] = [];
  /** An index of all cells, which is kept from one pin to the next. Any other change drops it. */
  private pinned: RectangleTree | null = null;

  constructor(
    private readonly listCells: () => Rectangle[],
    private readonly canTurn: boolean,
  ) {}

  take(width: number, height: number, walls: Size, wallsBeforeGrowth: Size): boolean {
    this.pinned = null;
    this.isTurned = false;
    if (this.takeAsIs(width, height, walls, wallsBeforeGrowth)) return true;
    this.isTurned = true;
    return this.canTurn && this.takeAsIs(height, width, walls, wallsBeforeGrowth);
  }

  pin(cell: Rectangle, tolerance: number): boolean {
    if (!this.pinned) {
      this.pinned = new RectangleTree(0);
      for (const { x, y, width, height } of this.listCells()) this.pinned.add(x, y, x + width, y + height);
    }
    if (!addUnlessOverlapping(this.pinned, cell, tolerance)) return false;
    this.skyline = null;
    return true;
  }

  release({ x, y, width, height }: Rectangle): void {
    this.pinned = null;
    this.skyline?.waste.add(x, y, width, height);
    this.hasReleasedCells = true;
  }

  save(): SavedFastPage {
    const { skyline, hasReleasedCells } = this;
    if (!skyline) return { isWorn: hasReleasedCells };
    return {
      isWorn: hasReleasedCells,
      steps: skyline.listSteps(),
      waste: skyline.waste.list().map(({ x, y, width, height }) => [x, y, width, height]),
      rows: this.rows.flatMap((row) => (row ? [[row.x, row.y, row.right, row.height, row.length]] : [])),
    };
  }

  /** Takes over the free space of a saved page. All of that page's cells must have been pinned first. */
  restore({ isWorn, steps, waste = [], rows = [] }: SavedFastPage, walls: Size, tolerance: number): void {
    this.hasReleasedCells = isWorn;
    if (!steps) return;
    const skyline = new Skyline(0, steps);
    const free = waste.map(([x, y, width, height]) => ({ x, y, width, height }));
    for (const { x, y, width, height } of free) skyline.waste.add(x, y, width, height);
    for (const [x, y, right, height, length] of rows) {
      this.rows[classifyHeight(height)] = { x, y, right, height, length };
      free.push({ x, y, width: right - x, height });
    }
    const isOutside = free.some(
      ({ x, y, width, height }) => Math.max(x + width - walls.width, y + height - walls.height) > tolerance,
    );
    for (let at = 0; at < steps.length; at += 2)
      free.push({
        x: steps[at]!,
        y: steps[at + 1]!,
        width: (steps[at + 2] ?? Infinity) - steps[at]!,
        height: Infinity,
      });
    const all = this.pinned ?? new RectangleTree(0);
    if (isOutside || !free.every((part) => addUnlessOverlapping(all, part, tolerance)))
      throw new InputError('not all of it is free');
    [this.skyline, this.pinned] = [skyline, null];
  }

  private takeAsIs(width: number, height: number, walls: Size, wallsBeforeGrowth: Size): boolean {
    const skyline = this.skyline ?? this.layOut();
    const kind = classifyHeight(height);
    const row = this.rows[kind];
    if (row && row.x + width <= row.right && height <= row.height) {
      this.x = row.x;
      this.y = row.y;
      row.x += width;
      return true;
    }
    // Until a cell is released, the waste has only small pieces. They are tried only when no row can be opened.
    const isTaken =
      (this.hasReleasedCells && skyline.takeWaste(width, height, MOST_MISSES.usual)) ||
      (walls === wallsBeforeGrowth && this.openRow(skyline, width, height, walls)) ||
      skyline.takeWaste(width, height, MOST_MISSES.usual) ||
      skyline.takeLowest(width, height, walls.width, walls.height) ||
      this.takeLastResort(skyline, width, height);
    this.x = skyline.x;
    this.y = skyline.y;
    return isTaken;
  }

  /** Opens a row, and takes its first cell. */
  private openRow(skyline: Skyline, width: number, least: number, walls: Size): boolean {
    const kind = classifyHeight(least);
    const last = this.rows[kind];
    const length = Math.min(LONGEST_ROW, last ? 2 * last.length : 1);
    const height = Math.max(least, last?.height ?? 0);
    const rowWidth = Math.min(length, Math.ceil(walls.width / (4 * width))) * width;
    if (!skyline.takeLowest(rowWidth, height, walls.width, walls.height)) return false;
    if (last) skyline.waste.add(last.x, last.y, last.right - last.x, last.height);
    this.rows[kind] = { x: skyline.x + width, y: skyline.y, right: skyline.x + rowWidth, height, length };
    return true;
  }

  /** Turns the unused ends of all rows into waste, and then searches the waste more thoroughly. */
  private takeLastResort(skyline: Skyline, width: number, height: number): boolean {
    for (const row of this.rows) if (row) skyline.waste.add(row.x, row.y, row.right - row.x, row.height);
    this.rows = [];
    return skyline.takeWaste(width, height, MOST_MISSES.lastResort);
  }

  private layOut(): Skyline {
    const skyline = new Skyline(0);
    for (const cell of this.listCells().sort((a, b) => a.y - b.y || a.x - b.x)) skyline.cover(cell);
    [this.skyline, this.rows] = [skyline, []];
    return skyline;
  }
}

/** Adds a rectangle unless it cuts into another. One that is thinner than the tolerance cuts into nothing. */
function addUnlessOverlapping(tree: RectangleTree, { x, y, width, height }: Rectangle, tolerance: number): boolean {
  if (Math.min(width, height) <= 2 * tolerance) return true;
  if (tree.find(x + tolerance, y + tolerance, x + width - tolerance, y + height - tolerance) > 0) return false;
  tree.add(x, y, x + width, y + height);
  return true;
}
