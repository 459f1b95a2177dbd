import { type Container, grownSide, longerSideOf, type Position, type Square, toleranceFor } from './geometry.ts';

export interface Layout {
  readonly container: Container;
  readonly squares: readonly Square[];
}

interface Span {
  readonly from: number;
  readonly to: number;
}

/** Finds where a square of one side may go. It uses no index, so fragmented free space does not slow it down. */
export class LegalPositions {
  /** How far the square may cut into a wall or another square. */
  readonly slack: number;
  private readonly width: number = Infinity;
  private readonly height: number = Infinity;
  private readonly upwards: readonly Square[];

  /**
   * `toleranceShare` is the part of the referee's tolerance that positions may use. Below 1, it leaves a safety margin.
   */
  constructor(
    private readonly layout: Layout,
    readonly side: number,
    private readonly toleranceShare = 1,
  ) {
    const { container, squares } = layout;
    if (container !== 'dynamic') ({ width: this.width, height: this.height } = container);
    const scale = container === 'dynamic' ? containerSide(squares) : longerSideOf(container);
    this.slack = toleranceShare * toleranceFor(scale);
    this.upwards = squares.toSorted((a, b) => a.y - b.y);
  }

  /**
   * The lowest position against the left wall and against each right edge, from left to right. Any legal position
   * can be pushed left and down to one of these, so there is room only if there is a corner.
   */
  corners(): Position[] {
    const lefts = ascending([0, ...this.upwards.map(({ x, side }) => x + side)]);
    return lefts.flatMap((x) =>
      this.spansAt(x)
        .slice(0, 1)
        .map(({ from }) => ({ x, y: from })),
    );
  }

  /** The coordinates, in order, at which the square touches or lines up with a wall or another square. */
  stops(axis: 'x' | 'y'): number[] {
    const last = (axis === 'x' ? this.width : this.height) - this.side;
    const edges = this.upwards.flatMap((square) => [square[axis], square[axis] + square.side]);
    return ascending([0, last, ...edges, ...edges.map((edge) => edge - this.side)]).filter(
      (stop) => stop >= 0 && stop <= last + this.slack && Number.isFinite(stop),
    );
  }

  /** Returns the values of y in `bottoms` at which the square is legal at `x`. */
  allAt(x: number, bottoms: readonly number[]): number[] {
    const spans = this.spansAt(x);
    if (spans.length === 0) return [];
    return bottoms.filter((y) => y >= 0 && spans.some(({ from, to }) => y >= from - this.slack && y <= to));
  }

  /** Returns the legal positions of the same layout with x and y swapped. */
  mirrored(): LegalPositions {
    const container = this.layout.container === 'dynamic' ? 'dynamic' : { width: this.height, height: this.width };
    const squares = this.upwards.map(({ x, y, side }) => ({ x: y, y: x, side }));
    return new LegalPositions({ container, squares }, this.side, this.toleranceShare);
  }

  /** The ranges of y in which the square fits at `x`. */
  private spansAt(x: number): Span[] {
    const { side, slack } = this;
    if (x < 0 || x + side > this.width + slack) return [];
    const spans: Span[] = [];
    let from = 0;
    const closeAt = (ceiling: number): void => {
      if (ceiling - side + slack >= from) spans.push({ from, to: ceiling - side + slack });
    };
    for (const square of this.upwards) {
      if (square.x + square.side - x <= slack || x + side - square.x <= slack) continue;
      closeAt(square.y);
      from = Math.max(from, square.y + square.side);
    }
    closeAt(this.height);
    return spans;
  }
}

/** The side of the dynamic container that holds these squares. */
export function containerSide(squares: readonly Square[]): number {
  return squares.reduce((reach, { x, y, side }) => grownSide(reach, x, y, side), 0);
}

function ascending(values: number[]): number[] {
  return [...new Set(values)].sort((a, b) => a - b);
}
