import type { Container, Placement, Region } from '@squarena/core';
import { BoundedWaste, classifySize, type FreeSpace, upperLimitOf } from '@squarena/space';
import { Forecast, OCTAVES } from './forecast.ts';
import type { Row } from './row.ts';

export const ROW_RULES = {
  row: 'It is one of many small squares, and goes next in the row for its size.',
  'row-end': 'It fits what a row of larger squares left at its end.',
} as const;

/** Cuts a new row, or gives null and changes nothing. */
export type RowSource = (thickness: number, length: number) => Row | null;

/** An octave of sides has 2^PRECISION slots. A size class is one slot, or a power of two of them. */
const PRECISION = 8;
const SLOTS_IN_OCTAVE = 1 << PRECISION;
const SLOT_MASK = OCTAVES * SLOTS_IN_OCTAVE - 1;
/** On fewer squares, `greedy` is fuller than rows are, and takes less than a second. It is slower in the dynamic container. */
const LONG_COUNT = { fixed: 50_000, dynamic: 25_000 };
/** A square is small if this many fit along the container's shorter side. */
const SMALL_ACROSS = 60;
/** After this many new rows or slots with no side larger than the last, the sides are taken to be sorted. */
const FALLING_STREAK = 12;
const MOST_SCRAPS = 2 ** 15;
const SCRAPS_MISSED = 2;
/** The end of a row is kept as a scrap if it is longer than this share of the row's thickness. */
const LEAST_SCRAP = 0.2;

/** Places the small squares of a long stream, in one open row for each size class. A rejection changes nothing. */
export class Rows {
  private readonly forecast: Forecast;
  /** The row that each slot's sides go into. The slots of one class share theirs. It is empty until the first row. */
  private rows: (Row | null)[] = [];
  /** For each slot, the side that last needed a new row. */
  private openers = new Float64Array(0);
  private readonly scraps = new BoundedWaste(MOST_SCRAPS);
  private slack = 0;
  private lastSide = 0;
  private streak = 0;
  /** No open row or scrap holds this side. */
  private leastMisfit = Infinity;

  /** Rows are used once the stream is likely to have `longCount` squares. */
  constructor(
    private readonly space: FreeSpace,
    longCount: number = LONG_COUNT[space.container === 'dynamic' ? 'dynamic' : 'fixed'],
  ) {
    this.forecast = new Forecast(space.container, longCount);
  }

  /** The area of all squares that were noted. */
  get placedArea(): number {
    return this.forecast.area;
  }

  /** Call this for every square that is placed, by whatever means. */
  notePlaced(side: number): void {
    this.forecast.notePlaced(side);
  }

  /** Whether this square belongs in a row. */
  isFor(side: number): boolean {
    return this.forecast.isLong && side * SMALL_ACROSS <= shorterSideOf(this.space.container, this.space.scale);
  }

  /** Nearly every square of a long stream takes this path. */
  placeInOwnRow(side: number): Placement | null {
    if (this.rows.length === 0) return null;
    const row = this.rows[classifySize(side, PRECISION) & SLOT_MASK];
    return row?.holds(side, this.slack) ? row.take(side) : null;
  }

  /** Places a square whose slot has no row for it: in a scrap, in its class's row, or in a new row. */
  place(side: number, source: RowSource): Placement | null {
    if (this.rows.length === 0) this.allocate();
    const streak = side <= this.lastSide ? this.streak + 1 : 0;
    const placement =
      this.placeInScrap(side, SCRAPS_MISSED) ?? this.findRow(side, streak >= FALLING_STREAK, source)?.take(side);
    if (!placement) return null;
    this.lastSide = side;
    this.streak = streak;
    return placement;
  }

  /** The last resort: any scrap, or the row of any larger class. */
  placeAnywhere(side: number): Placement | null {
    if (this.rows.length === 0 || side >= this.leastMisfit) return null;
    const slot = classifySize(side, PRECISION);
    const lastSlot = classifySize(this.space.scale, PRECISION);
    const placement = this.placeInScrap(side, Infinity) ?? this.shareRow(side, slot, lastSlot)?.take(side);
    if (!placement) this.leastMisfit = side;
    return placement ?? null;
  }

  regions(): Region[] {
    const open = [...new Set(this.rows)].flatMap((row) => (row?.holds(row.thickness / 2, 0) ? row.rest() : []));
    return open.map((bounds) => ({ ...bounds, name: 'an open row', kind: 'open' }));
  }

  private allocate(): void {
    this.rows = new Array<Row | null>(SLOT_MASK + 1).fill(null);
    this.openers = new Float64Array(SLOT_MASK + 1);
    this.slack = this.space.slack;
  }

  private placeInScrap(side: number, mostMisses: number): Placement | null {
    if (!this.scraps.take(side, side, mostMisses)) return null;
    const { x, y } = this.scraps;
    return { x, y, region: 'the end of a row', rule: 'row-end' };
  }

  private findRow(side: number, isFalling: boolean, source: RowSource): Row | null {
    const { forecast } = this;
    const slot = classifySize(side, PRECISION);
    const length = forecast.lengthFor(side);
    const slotsInClass = Math.max(1, SLOTS_IN_OCTAVE >> Math.round(Math.log2(forecast.classesFor(side, length))));
    const top = slot | (slotsInClass - 1);
    // Falling sides never come back to a row, so they finish the last one whatever its class.
    const shared = this.shareRow(side, slot + 1, isFalling ? slot + SLOTS_IN_OCTAVE / 8 : top);
    if (shared) return shared;

    // If the sides fall or repeat, no larger one of this class is likely to come.
    const isExact = isFalling || this.openers[slot & SLOT_MASK] === side;
    const row = (isExact ? null : source(upperLimitOf(top, PRECISION), length)) ?? source(side, length);
    if (!row) return null;
    const { width, height } = row.rest();
    forecast.noteRow(side, width * height);
    this.openers[slot & SLOT_MASK] = side;
    this.leastMisfit = Infinity;
    this.assign(slot, row);
    if (row.thickness > side && top > slot) this.assign(top, row);
    return row;
  }

  /** Gives the side's slot the first row of these slots that holds it. */
  private shareRow(side: number, firstSlot: number, lastSlot: number): Row | null {
    for (let slot = firstSlot; slot <= lastSlot; slot++) {
      const row = this.rows[slot & SLOT_MASK];
      if (!row?.holds(side, this.slack)) continue;
      this.assign(classifySize(side, PRECISION), row);
      return row;
    }
    return null;
  }

  /** What is left of the slot's last row becomes a scrap. */
  private assign(slot: number, row: Row): void {
    const old = this.rows[slot & SLOT_MASK];
    this.rows[slot & SLOT_MASK] = row;
    if (!old || old === row) return;
    const { x, y, width, height } = old.rest();
    old.close();
    this.scraps.add(x, y, width, height, LEAST_SCRAP * old.thickness);
  }
}

function shorterSideOf(container: Container, scale: number): number {
  return container === 'dynamic' ? scale : Math.min(container.width, container.height);
}
