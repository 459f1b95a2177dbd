import type { Rectangle } from '../geometry.ts';

/** The arithmetic for one kind of length. The ruler decides whether a nearly exact fit counts as a fit. */
export interface Ruler<Length> {
  minus(whole: Length, part: Length): Length;
  /** Negative, zero or positive, as for sorting. */
  compare(a: Length, b: Length): number;
  /** Whether `length` may be laid in `room`. */
  holds(room: Length, length: Length): boolean;
  toNumber(length: Length): number;
}

/** An empty rectangle. As in Paulhus's paper, its width is its shorter side and its length the longer. */
export interface FreeBox<Length> {
  readonly width: Length;
  readonly length: Length;
  /** Whether its length runs along y. */
  readonly isUpright: boolean;
  /** A box stores its top right corner, which no piece takes, so that rounding errors do not add up along a row. */
  readonly right: number;
  readonly top: number;
}

export function freeBox<Length>(
  ruler: Ruler<Length>,
  alongX: Length,
  alongY: Length,
  right: number,
  top: number,
): FreeBox<Length> {
  const isUpright = ruler.compare(alongX, alongY) <= 0;
  return { width: isUpright ? alongX : alongY, length: isUpright ? alongY : alongX, isUpright, right, top };
}

export function boundsOfBox<Length>(ruler: Ruler<Length>, box: FreeBox<Length>): Rectangle {
  const width = ruler.toNumber(box.isUpright ? box.width : box.length);
  const height = ruler.toNumber(box.isUpright ? box.length : box.width);
  return { x: box.right - width, y: box.top - height, width, height };
}
