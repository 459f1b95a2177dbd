import { grownSide } from '@squarena/core';

/** The far edge of a hole that is open to the right or upwards. */
export const OPEN = 2 ** 30 - 1;

/** What a goal needs to know about the sides offered so far. */
export interface Offered {
  readonly last: number;
  readonly area: number;
  /** Together with the area, this tells apart sequences that allow different continuations. */
  readonly key: number;
  /** The largest container side at which the player has not lost. */
  readonly reach: number;
}

/**
 * A board in whole numbers, as its maximal empty rectangles. They are one flat array, because a search makes millions.
 */
export interface Outline {
  /** Left, bottom, right and top of each hole. */
  readonly holes: readonly number[];
  /** The container's side. */
  readonly side: number;
  readonly offered: Offered;
}

export function emptyOutline(offered: Offered): Outline {
  return { holes: [0, 0, OPEN, OPEN], side: 0, offered };
}

export function capacityAt(holes: readonly number[], at: number): number {
  return Math.min(holes[at + 2]! - holes[at]!, holes[at + 3]! - holes[at + 1]!);
}

/** How far a hole's corner is from the origin. A square in that corner needs a container of this plus its own side. */
export function distanceAt(holes: readonly number[], at: number): number {
  return Math.max(holes[at]!, holes[at + 1]!);
}

/** The least distance of a hole that holds `side`. */
export function nearestFor({ holes }: Outline, side: number): number {
  let nearest = OPEN;
  for (let at = 0; at < holes.length; at += 4)
    if (capacityAt(holes, at) >= side) nearest = Math.min(nearest, distanceAt(holes, at));
  return nearest;
}

const pieces: number[] = [];

/** Returns the outline with one more square, and without the holes that are too narrow for another of its size. */
export function withSquare(outline: Outline, x: number, y: number, offered: Offered): Outline {
  const least = offered.last;
  const old = outline.holes;
  const right = x + offered.last;
  const top = y + offered.last;
  const holes: number[] = [];
  let count = 0;
  const addPiece = (l: number, b: number, r: number, t: number): void => {
    if (r - l < least || t - b < least) return;
    pieces[count++] = l;
    pieces[count++] = b;
    pieces[count++] = r;
    pieces[count++] = t;
  };
  for (let at = 0; at < old.length; at += 4) {
    const l = old[at]!;
    const b = old[at + 1]!;
    const r = old[at + 2]!;
    const t = old[at + 3]!;
    if (l < right && x < r && b < top && y < t) {
      addPiece(l, b, x, t);
      addPiece(l, b, r, y);
      addPiece(right, b, r, t);
      addPiece(l, top, r, t);
    } else if (r - l >= least && t - b >= least) holes.push(l, b, r, t);
  }
  for (let at = 0; at < count; at += 4) {
    if (!isInside(at, holes, 0, holes.length) && !isInside(at, pieces, at + 4, count))
      holes.push(pieces[at]!, pieces[at + 1]!, pieces[at + 2]!, pieces[at + 3]!);
  }
  return { holes, side: grownSide(outline.side, x, y, offered.last), offered };
}

function isInside(piece: number, others: readonly number[], from: number, to: number): boolean {
  for (let at = from; at < to; at += 4) {
    const holdsCorner = others[at]! <= pieces[piece]! && others[at + 1]! <= pieces[piece + 1]!;
    if (holdsCorner && others[at + 2]! >= pieces[piece + 2]! && others[at + 3]! >= pieces[piece + 3]!) return true;
  }
  return false;
}

/**
 * The hash is equal for an outline and its mirror image, whatever the order of the holes. Lengths are scaled and
 * rounded.
 */
export function hashOutline({ holes, offered }: Outline, scale: number, seed: number): number {
  const mix = (hash: number, value: number): number => {
    const mixed = Math.imul(hash ^ value, 0x9e3779b1);
    return mixed ^ (mixed >>> 15);
  };
  const round = (length: number): number => (length === OPEN ? -1 : (length * scale + 0.5) | 0);
  let plain = 0;
  let mirrored = 0;
  for (let at = 0; at < holes.length; at += 4) {
    const across = mix(mix(seed, round(holes[at]!)), round(holes[at + 2]!));
    const up = mix(mix(seed, round(holes[at + 1]!)), round(holes[at + 3]!));
    plain = (plain + mix(mix(0, across), up)) | 0;
    mirrored = (mirrored + mix(mix(0, up), across)) | 0;
  }
  return mix(mix(Math.min(plain, mirrored), offered.key), round(offered.last));
}
