/*
 * Squarena's densest heuristic. It keeps all free space as maximal empty rectangles, as in J. Jylänki's MaxRects
 * ("A Thousand Ways to Pack the Bin", 2010), tries the corners of the narrowest ones that hold the square, and
 * takes the best by score. It has no guarantee, but rejects a square only when no legal position exists, or in a long
 * stream none but among levelled steps.
 *
 * A dynamic container grows only when the square fits nowhere inside it, and then as little as possible.
 */
import type { Container, OnlineAlgorithm, Placement, Region, Square } from '@squarena/core';
import { FreeSpace } from '@squarena/space';
import type { AlgorithmEntry } from '../entry.ts';
import { type Condition, CornerSearch } from './corner-search.ts';

export const greedy: AlgorithmEntry = {
  name: 'greedy',
  summary: 'the best corner of all the free space',
  citation: 'Squarena',
  guarantee: null,
  containers: ['square', 'oblong', 'dynamic'],
  rules: {
    'best-corner': 'Of the tightest free corners, this one hugs its neighbours best and spares the large holes.',
    'least-growth': 'It fitted nowhere inside, so it went where the container grows least.',
  },
  worstKnown: [
    [3, 0.015],
    [1, 0.2573],
    [1, 0.0475],
    [1, 0.22577],
    [2, 0.008],
    [2, 0.2571],
    [1, 0.48580001],
  ],
  create: (container) => Greedy.after(container, []),
  takeOver: (container, squares) => Greedy.after(container, squares),
};

/** The choice of hole matters most on a board with few squares. With many, the tightest holes fit almost exactly. */
const holesToTry = (count: number): number => (count < 500 ? 12 : 2);
/** This many holes are tried when a caller's condition rules out all the corners of the first ones. */
const MOST_HOLES_TRIED = 48;
const MOST_HOLES_KEPT = 2 ** 15;
/**
 * Nearly equal squares build long stairs, and two stairs that face each other have a hole for every pair of their steps.
 * So after `EXACT_SQUARES`, a square that differs from the last by less than this share levels off steps that small.
 * So does one with more than `CROWD` holes around it, since the squares of a stair need not come one after another.
 * Past `THICK_CROWD` holes, the steps that it levels grow with the crowd, up to `MOST_BLUR`.
 */
const BLUR = 1 / 128;
const MOST_BLUR = 1 / 16;
const CROWD = 64;
const THICK_CROWD = 192;
const EXACT_SQUARES = 2048;
const HOLES_DESCRIBED = 5;

export class Greedy implements OnlineAlgorithm {
  private readonly search: CornerSearch;
  private readonly holes: number[] = [];
  private lastSide = 0;

  private constructor(
    readonly space: FreeSpace,
    private count: number,
    private largestSide: number,
  ) {
    this.search = new CornerSearch(space);
  }

  /** Takes over a board that someone else began. */
  static after(container: Container, squares: readonly Square[]): Greedy {
    const largestSide = squares.reduce((largest, { side }) => Math.max(largest, side), 0);
    return new Greedy(FreeSpace.around(container, squares), squares.length, largestSide);
  }

  /** One that remembers only the widest holes, so that it takes a few megabytes at most. */
  static bounded(container: Container): Greedy {
    const greedy = Greedy.after(container, []);
    greedy.space.mostHoles = MOST_HOLES_KEPT;
    return greedy;
  }

  /** A copy for trying out sides of `leastSide` and more, without the holes that are too narrow for those. */
  fork(leastSide: number): Greedy {
    return new Greedy(this.space.copy(leastSide), this.count, this.largestSide);
  }

  place(side: number): Placement | null {
    return this.placeAmong(holesToTry(this.count), side, null);
  }

  /** Places a square only at a corner that meets a condition. */
  placeIf(side: number, condition: Condition): Placement | null {
    return (
      this.placeAmong(holesToTry(this.count), side, condition) ?? this.placeAmong(MOST_HOLES_TRIED, side, condition)
    );
  }

  /** Notes a square that was placed. */
  record(x: number, y: number, side: number, blur = 0): void {
    this.space.occupy(x, y, side, side, blur);
    this.lastSide = side;
    this.largestSide = Math.max(this.largestSide, side);
    this.count++;
  }

  capacity(): number {
    return this.space.container === 'dynamic' ? Infinity : this.space.capacity();
  }

  regions(): Region[] {
    return this.space.largestHoles(HOLES_DESCRIBED).map(({ left, bottom, right, top }) => ({
      name: 'a large hole',
      kind: 'free',
      x: left,
      y: bottom,
      width: right - left,
      height: top - bottom,
    }));
  }

  private placeAmong(most: number, side: number, condition: Condition | null): Placement | null {
    const { space, search, holes } = this;
    let count = space.listTightest(side, most, holes);
    let reach = Infinity;
    if (space.container === 'dynamic') {
      reach = count > 0 ? space.scale : space.leastReachFor(side);
      if (count < most) for (const hole of space.tightestOpenHoles(side, reach, most - count)) holes[count++] = hole;
    }
    if (count === 0) return null;

    search.start(side, Math.max(this.largestSide, side), reach, condition);
    for (let at = 0; at < count; at++) search.tryHole(holes[at]!);
    if (!search.hasFound) return null;
    const { x, y } = search;
    const rule = reach < Infinity && reach > space.scale + space.slack ? 'least-growth' : 'best-corner';
    // A condition in a fixed container counts on the exact size of the largest hole.
    const mayBlur = this.count >= EXACT_SQUARES && (!condition || space.container === 'dynamic');
    const isOnStairs = Math.abs(side - this.lastSide) < BLUR * side || search.crowd > CROWD;
    const blur = mayBlur && isOnStairs ? Math.min(MOST_BLUR, BLUR * Math.max(1, search.crowd / THICK_CROWD)) : 0;
    this.record(x, y, side, blur * side);
    return { x, y, region: 'free space', rule };
  }
}
