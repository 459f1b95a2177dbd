/*
 * The strip that takes the pieces between the last one placed and the tail.
 *
 * Paulhus lays them in two or three long rows. Here the strip is cut into equal columns, and the pieces into rows one
 * column long. Stacking those rows as low as possible is a scheduling problem, which first-fit decreasing and a
 * bisection on the height solve well (MULTIFIT). Everything is in whole numbers, rounded to the safe side.
 */
import { Referee } from '@squarena/core';
import type { Series } from './problems.ts';

/** The pieces `first` to `last`, lying side by side from the left edge of a column. */
export interface StripRow {
  readonly first: number;
  readonly last: number;
  readonly x: number;
  readonly y: number;
}

/**
 * The strip goes on top of the container, whose width is the strip's length. Its rows are measured from its own corner.
 */
export interface Strip {
  readonly first: number;
  readonly last: number;
  readonly length: number;
  readonly width: number;
  readonly rows: readonly StripRow[];
}

interface Row {
  readonly first: number;
  readonly last: number;
  /** The height in grains. The first row is `GRAINS` high. */
  readonly height: number;
}

interface Slot {
  readonly column: number;
  readonly bottom: number;
}

const MAX_COLUMNS = 1024;
/**
 * The first row's height, in whole units called grains. The referee's tolerance is far below one grain, so its check is
 * exact.
 */
const GRAINS = 2 ** 28;

/** Packs the pieces from `first` up to, but not including, `end`. The strip's area is at most 1 / `inverseArea`. */
export function packStrip(series: Series, first: number, end: number): { strip: Strip; inverseArea: number } {
  const { step, skew, widthDenominator } = series;
  // More columns stack more evenly, but each row leaves part of a piece's length unused.
  const columns = Math.min(MAX_COLUMNS, Math.floor(Math.sqrt(first / widthDenominator)));
  const rows = cutRows(series, first, end, columns);
  const { height, slots } = stackLowest(rows, columns);
  checkStack(rows, slots, columns, height);

  const grainsInOne = GRAINS * (first + skew);
  const strip: Strip = {
    first,
    last: end - step,
    length: 1 / widthDenominator,
    width: height / grainsInOne,
    rows: rows.map(({ first, last }, at) => ({
      first,
      last,
      x: slots[at]!.column / (columns * widthDenominator),
      y: slots[at]!.bottom / grainsInOne,
    })),
  };
  return { strip, inverseArea: Number((BigInt(GRAINS) * BigInt((first + skew) * widthDenominator)) / BigInt(height)) };
}

/** No piece from n on is longer than 1/n, so a column of length 1/k holds ⌊n/k⌋ of them. */
function cutRows({ step, skew, widthDenominator }: Series, first: number, end: number, columns: number): Row[] {
  const rows: Row[] = [];
  const firstHeight = BigInt(GRAINS) * BigInt(first + skew);
  for (let n = first; n < end; ) {
    const next = Math.min(end, n + step * Math.floor(n / (columns * widthDenominator)));
    rows.push({ first: n, last: next - step, height: Number((firstHeight - 1n) / BigInt(n + skew) + 1n) });
    n = next;
  }
  return rows;
}

function stackLowest(rows: readonly Row[], columns: number): { height: number; slots: Slot[] } {
  let tooLow = GRAINS - 1;
  let height = GRAINS * Math.ceil(rows.length / columns);
  while (height - tooLow > 1) {
    const middle = Math.floor((tooLow + height) / 2);
    if (stackFirstFit(rows, columns, middle)) height = middle;
    else tooLow = middle;
  }
  return { height, slots: stackFirstFit(rows, columns, height)! };
}

function stackFirstFit(rows: readonly Row[], columns: number, height: number): Slot[] | null {
  const tops = new Float64Array(columns);
  const slots: Slot[] = [];
  for (const row of rows) {
    let column = 0;
    while (column < columns && tops[column]! + row.height > height) column++;
    if (column === columns) return null;
    slots.push({ column, bottom: tops[column]! });
    tops[column]! += row.height;
  }
  return slots;
}

function checkStack(rows: readonly Row[], slots: readonly Slot[], columns: number, height: number): void {
  const referee = new Referee({ width: columns, height });
  for (const [at, row] of rows.entries()) {
    const refusal = referee.place(at, slots[at]!.column, slots[at]!.bottom, 1, row.height);
    if (refusal) throw new Error(`the referee refused the strip's row from ${row.first}: ${refusal.kind}`);
  }
}
