// What a learner sees of a board. An environment and a bot both use this, so a policy sees the same in either.
import { InputError, listGridPositions, quote, type Size, type Square, type StartEvent } from '@squarena/core';
import { type Candidate, FreeSpace, listCandidatesIn } from '@squarena/space';
import { checkWhole } from '../check-whole.ts';
import { COLUMN, FEATURES, FeatureWriter, measureGrowth } from './features.ts';

export { FEATURES };

export interface View {
  /** Past this many, only the candidates in the narrowest holes are kept. */
  readonly maxCandidates: number;
  /** The side of the board's image in pixels, or 0 for none. */
  readonly image: number;
}

/** One row of `FEATURES` for each candidate. The rows are valid until their observer is asked again. */
export interface Choices {
  readonly rows: Float64Array;
  readonly count: number;
}

const MOST = { candidates: 1_000_000, pixels: 256 };

/** Checks a view that came from outside. By default it has all the candidates, and no image. */
export function readView({ maxCandidates = MOST.candidates, image = 0, ...rest }: Partial<View>): View {
  const [unknown] = Object.keys(rest);
  if (unknown !== undefined) throw new InputError(`expected maxCandidates or image, not ${quote(unknown)}`);
  checkWhole('the most candidates', maxCandidates, 1, MOST.candidates);
  checkWhole("the image's side", image, 0, MOST.pixels);
  return { maxCandidates, image };
}

export class Observer {
  readonly space: FreeSpace;
  private readonly writer: FeatureWriter;
  private readonly squares: Square[] = [];
  private rows = new Float64Array();
  private area = 0;
  private largestSide = 0;
  private spent = 0;

  constructor(private readonly start: Omit<StartEvent, 'type'>) {
    this.space = FreeSpace.around(start.container, []);
    this.writer = new FeatureWriter(this.space);
    for (const square of start.squares ?? []) this.add(square);
    this.spent = 0;
    // In a grid game the largest side that can come is known.
    this.largestSide = start.sides?.at(-1) ?? this.largestSide;
  }

  add(square: Square): void {
    const { x, y, side } = square;
    this.space.occupy(x, y, side);
    this.squares.push(square);
    this.area += side * side;
    this.spent += side * side;
    this.largestSide = Math.max(this.largestSide, side);
  }

  /** The positions for a square. On a grid these are all the whole ones, since a corner may not win there. */
  observePlaces(side: number, most: number): Choices {
    const { start, area, space, writer } = this;
    const places = start.sides ? this.listGridPlaces(side) : listCandidatesIn(space, side);
    const kept = places.length > most ? this.keepTightest(places, side, most) : places;
    const length = kept.length * FEATURES.length;
    if (length > this.rows.length) this.rows = new Float64Array(2 * length);
    const rows = this.rows.subarray(0, length);
    const budgetLeft = start.budget === undefined ? undefined : start.budget - this.spent - side * side;
    writer.start({ side, largestSide: Math.max(this.largestSide, side), area, budgetLeft, places: places.length });
    for (let at = 0; at < kept.length; at++) writer.write(kept[at]!, rows, at * FEATURES.length);
    return { rows, count: kept.length };
  }

  /** For an offerer: a row for each side, which is that of its tightest position. A side without room has only its size. */
  observeSides(sides: readonly number[]): Choices {
    const rows = new Float64Array(sides.length * FEATURES.length);
    for (const [at, side] of sides.entries()) {
      rows.set(this.observePlaces(side, 1).rows, at * FEATURES.length);
      rows[at * FEATURES.length + COLUMN.side] = side / this.space.scale;
    }
    return { rows, count: sides.length };
  }

  /** The covered share of each pixel of the container, from the bottom row up. */
  draw(pixels: number): Float32Array {
    const { container, scale } = this.space;
    const { width, height }: Size = container === 'dynamic' ? { width: scale, height: scale } : container;
    const image = new Float32Array(pixels * pixels);
    for (const { x, y, side } of this.squares) {
      const [left, right] = [(pixels * x) / width, Math.min(pixels, (pixels * (x + side)) / width)];
      const [bottom, top] = [(pixels * y) / height, Math.min(pixels, (pixels * (y + side)) / height)];
      for (let row = Math.max(0, Math.floor(bottom)); row < top; row++) {
        const tall = Math.min(top, row + 1) - Math.max(bottom, row);
        for (let column = Math.max(0, Math.floor(left)); column < right; column++) {
          const covered = tall * (Math.min(right, column + 1) - Math.max(left, column));
          image[row * pixels + column] = Math.min(1, image[row * pixels + column]! + covered);
        }
      }
    }
    return image;
  }

  private listGridPlaces(side: number): Candidate[] {
    const { start, squares, space } = this;
    // A player's own square may lie a hair off the grid, and still leave the cell beside it legal.
    const margin = 4 * space.slack;
    const holes = space.holes(side - margin);
    return listGridPositions({ ...start, squares }, side).flatMap(({ x, y }) => {
      const hole = holes.find(
        ({ left, bottom, right, top }) => Math.max(left - x, bottom - y, x + side - right, y + side - top) <= margin,
      );
      return hole
        ? {
            x,
            y,
            hole: { x: hole.left, y: hole.bottom, width: hole.right - hole.left, height: hole.top - hole.bottom },
          }
        : [];
    });
  }

  /** Keeps the places in the narrowest holes. Those that make the container grow come last, by how much. The order stays. */
  private keepTightest(places: readonly Candidate[], side: number, most: number): Candidate[] {
    const { space } = this;
    const ranks = places.map(({ x, y, hole }) => {
      const growth = measureGrowth(space, x, y, side);
      return growth > 0 ? space.scale + growth : Math.min(hole.width, hole.height, space.scale);
    });
    const sorted = new Float64Array(ranks).sort();
    const last = sorted[most - 1]!;
    let ties = most - sorted.indexOf(last);
    return places.filter((_, at) => ranks[at]! < last || (ranks[at] === last && ties-- > 0));
  }
}
