/*
 * Squarena's densest heuristic. It keeps all free space as maximal empty rectangles, as in J. Jylänki's MaxRects
 * ("A Thousand Ways to Pack the Bin", 2010), tries the corners of the narrowest ones that hold the square, and
 * takes the best by score. It has no guarantee, but rejects a square only when no legal position exists.
 *
 * A dynamic container grows only when the square fits nowhere inside it, and then as little as possible.
 */
import type { Container, OnlineAlgorithm, Placement, Region, Square } from '@squarena/core';
import { FreeSpace } from '../../free-space/free-space.ts';
import type { Hole } from '../../free-space/hole.ts';
import type { AlgorithmEntry } from '../entry.ts';
import { scoreOf, type Turn } from './score.ts';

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
    [1, 0.0078],
    [1, 0.26175],
    [1, 0.06],
    [1, 0.22766],
    [2, 0.2609],
    [1, 0.47820001],
  ],
  create: (container) => Greedy.after(container, []),
  takeOver: (container, squares) => Greedy.after(container, squares),
};

/** The choice matters most among few squares. Among many, the tightest holes fit almost exactly. */
const CAREFUL_SQUARES = 500;
const HOLES_TRIED = { carefully: 12, quickly: 2 };
/** Scores that differ by rounding alone count as equal, and the earlier corner wins. */
const LEAST_GAIN = 1e-9;
/** In sides of the square. */
const LONG_HOLE = 24;
const HOLES_DESCRIBED = 5;

export class Greedy implements OnlineAlgorithm {
  private constructor(
    private readonly space: FreeSpace,
    private count: number,
    private largestSide: number,
  ) {}

  /** Takes over a board that someone else began. */
  static after(container: Container, squares: readonly Square[]): Greedy {
    const largestSide = squares.reduce((largest, { side }) => Math.max(largest, side), 0);
    return new Greedy(FreeSpace.around(container, squares), squares.length, largestSide);
  }

  /** A copy for trying out sides of `leastSide` and more, without the holes that are too narrow for those. */
  fork(leastSide: number): Greedy {
    return new Greedy(this.space.copy(leastSide), this.count, this.largestSide);
  }

  place(side: number): Placement | null {
    const { space } = this;
    const limit = this.count < CAREFUL_SQUARES ? HOLES_TRIED.carefully : HOLES_TRIED.quickly;
    const holes = space.tightestHoles(side, limit);
    let reach = Infinity;
    if (space.container === 'dynamic') {
      reach = holes.length > 0 ? space.scale : space.leastReachFor(side);
      if (holes.length < limit) holes.push(...space.tightestOpenHoles(side, reach, limit - holes.length));
    }
    if (holes.length === 0) return null;

    const rule = space.container === 'dynamic' && reach > space.scale + space.slack ? 'least-growth' : 'best-corner';
    this.largestSide = Math.max(this.largestSide, side);
    const placement = bestCorner({ space, side, largestSide: this.largestSide, reach }, holes, rule);
    space.occupy(placement.x, placement.y, side);
    this.count++;
    return placement;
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
}

function bestCorner(turn: Turn, holes: readonly Hole[], rule: string): Placement {
  const { side, space } = turn;
  let bestX = 0;
  let bestY = 0;
  let bestScore = -Infinity;
  for (const hole of holes) {
    const columns = endsToTry(hole.right - hole.left, side, space.slack);
    const rows = endsToTry(hole.top - hole.bottom, side, space.slack);
    for (let row = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++) {
        const x = column === 0 ? hole.left : hole.right - side;
        const y = row === 0 ? hole.bottom : hole.top - side;
        const score = scoreOf(turn, hole, x, y);
        if (score <= bestScore + LEAST_GAIN) continue;
        bestScore = score;
        bestX = x;
        bestY = y;
      }
    }
  }
  return { x: bestX, y: bestY, region: 'free space', rule };
}

/**
 * An exact fit has one position, and a wall that will move is nothing to lean on. The far end of a long hole is left
 * alone too: sorted sides would build staircases from both ends, with a hole for every pair of their steps.
 */
function endsToTry(length: number, side: number, slack: number): number {
  return length > side + slack && length < LONG_HOLE * side ? 2 : 1;
}
