import { type Layout, LegalPositions, listGridPositions, type Position, type Size } from '@squarena/core';

type Axis = 'x' | 'y';

export const ARROWS: Readonly<Record<string, readonly [Axis, 1 | -1]>> = {
  ArrowLeft: ['x', -1],
  ArrowRight: ['x', 1],
  ArrowDown: ['y', -1],
  ArrowUp: ['y', 1],
};

/** A hop sideways counts this much more than one straight ahead. On a grid, an arrow keeps to its line if it can. */
const SWERVE_COST = { free: 4, grid: 100 };

/** Where the square in a player's hand may rest: at any legal position, or on a grid at any whole one. */
export class Snapper {
  private readonly positions: LegalPositions;

  constructor(
    private readonly layout: Layout,
    private readonly side: number,
    private readonly isGrid: boolean,
  ) {
    // Half the tolerance leaves room for rounding on the way to the referee.
    this.positions = new LegalPositions(layout, side, 1 / 2);
  }

  get slack(): number {
    return this.positions.slack;
  }

  /** Where the square is held before the player has aimed. */
  first(): Position | null {
    return this.isGrid ? (listGridPositions(this.layout, this.side)[0] ?? null) : this.nearest({ x: 0, y: 0 });
  }

  /**
   * The position nearest to `wanted`, or null when there is none. Walls and edges attract: on each axis, one within
   * `magnet` counts as nearer than staying put.
   */
  nearest(wanted: Position, magnet = 0): Position | null {
    const distance = (value: number, axis: Axis): number =>
      value === wanted[axis] && !this.isGrid ? magnet : Math.abs(value - wanted[axis]);
    const nearestFirst = (axis: Axis): number[] =>
      [...(this.isGrid ? [] : [wanted[axis]]), ...this.stops(axis)].sort(
        (a, b) => distance(a, axis) - distance(b, axis),
      );
    const bottoms = nearestFirst('y');
    let best: Position | null = null;
    let bestDistance = Infinity;
    for (const x of nearestFirst('x')) {
      if (distance(x, 'x') >= bestDistance) break;
      const y = this.positions.allAt(x, bottoms)[0];
      const total = y === undefined ? Infinity : Math.hypot(distance(x, 'x'), distance(y, 'y'));
      if (total < bestDistance) [best, bestDistance] = [{ x, y: y! }, total];
    }
    return best;
  }

  /** Where an arrow key leads: the nearest stop beyond `from` along an axis, straight ahead if possible. */
  hop(from: Position, axis: Axis, direction: 1 | -1): Position | null {
    const across = axis === 'x' ? 'y' : 'x';
    const positions = axis === 'x' ? this.positions : this.positions.mirrored();
    const swerve = (to: number): number => SWERVE_COST[this.isGrid ? 'grid' : 'free'] * Math.abs(to - from[across]);
    const lines = [from[across], ...this.stops(across)].sort((a, b) => swerve(a) - swerve(b));
    let best: Position | null = null;
    let bestDistance = Infinity;
    for (const stop of this.stops(axis)) {
      const ahead = (stop - from[axis]) * direction;
      const line = ahead > 2 * this.slack ? positions.allAt(stop, lines)[0] : undefined;
      const distance = line === undefined ? Infinity : ahead + swerve(line);
      if (distance < bestDistance) [best, bestDistance] = [{ ...from, [axis]: stop, [across]: line }, distance];
    }
    return best;
  }

  private stops(axis: Axis): number[] {
    if (!this.isGrid) return this.positions.stops(axis);
    return Array.from({ length: (this.layout.container as Size).width - this.side + 1 }, (_, at) => at);
  }
}
