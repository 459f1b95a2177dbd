import { cutsInto, type Edges, type Hole } from './hole.ts';

const LEAF_CAPACITY = 24;
/** A branch is rebuilt when one side holds more than this share of it. */
const IMBALANCE = 0.8;
/** Left, bottom, right, top. */
const AXIS_COUNT = 4;

/**
 * Finds the holes near a square: a k-d tree over all four edges, with a bounding box in each node. Holes are long,
 * thin and overlap heavily, which defeats trees that group by area; grouping by edges keeps the boxes tight.
 * A lopsided branch is rebuilt on the spot, as in a scapegoat tree, so sorted input does no harm.
 */
export class HoleTree {
  private readonly root = new Node([]);
  private readonly pending: Node[] = [];

  add(hole: Hole): void {
    let node = this.root;
    for (; node.low && !node.isLopsided(); node = node.childFor(hole)) {
      node.size++;
      node.enclose(hole);
    }
    if (node.low || node.size >= LEAF_CAPACITY) {
      node.build(node.collect([hole]));
    } else {
      node.size = node.holes.push(hole);
      node.enclose(hole);
    }
  }

  remove(hole: Hole): void {
    this.root.remove(hole);
  }

  /** Those that the square cuts into by more than `slack`. A negative slack takes in those that it touches. */
  near(x: number, y: number, side: number, slack: number): Hole[] {
    const found: Hole[] = [];
    const { pending } = this;
    for (let node: Node | undefined = this.root; node; node = pending.pop()) {
      if (node.right - x <= slack || x + side - node.left <= slack) continue;
      if (node.top - y <= slack || y + side - node.bottom <= slack) continue;
      if (node.low) pending.push(node.low, node.high!);
      else for (const hole of node.holes) if (cutsInto(hole, x, y, side, slack)) found.push(hole);
    }
    return found;
  }
}

class Node {
  left = Infinity;
  bottom = Infinity;
  right = -Infinity;
  top = -Infinity;
  size = 0;
  /** A leaf's. */
  holes: Hole[] = [];
  low: Node | null = null;
  high: Node | null = null;
  private axis = 0;
  /** The first hole of `high`, when the branch was built. */
  private pivot: Hole | null = null;

  constructor(holes: Hole[]) {
    this.build(holes);
  }

  build(holes: Hole[]): void {
    this.size = holes.length;
    if (holes.length <= LEAF_CAPACITY) {
      this.holes = holes;
      this.low = this.high = this.pivot = null;
    } else {
      const axis = widestAxis(holes);
      const middle = holes.length >> 1;
      holes.sort((a, b) => compare(a, b, axis));
      this.axis = axis;
      this.pivot = holes[middle]!;
      this.holes = [];
      this.low = new Node(holes.slice(0, middle));
      this.high = new Node(holes.slice(middle));
    }
    this.refit();
  }

  childFor(hole: Hole): Node {
    return compare(hole, this.pivot!, this.axis) < 0 ? this.low! : this.high!;
  }

  isLopsided(): boolean {
    return Math.max(this.low!.size, this.high!.size) > IMBALANCE * this.size;
  }

  /** Returns whether the bounding box may have shrunk. */
  remove(hole: Hole): boolean {
    this.size--;
    if (this.low) {
      if (!this.childFor(hole).remove(hole)) return false;
    } else {
      const at = this.holes.indexOf(hole);
      const last = this.holes.pop()!;
      if (last !== hole) this.holes[at] = last;
    }
    const { left, bottom, right, top } = this;
    this.refit();
    return left !== this.left || bottom !== this.bottom || right !== this.right || top !== this.top;
  }

  collect(into: Hole[]): Hole[] {
    for (const hole of this.holes) into.push(hole);
    return this.low ? this.high!.collect(this.low.collect(into)) : into;
  }

  enclose({ left, bottom, right, top }: Edges): void {
    if (left < this.left) this.left = left;
    if (bottom < this.bottom) this.bottom = bottom;
    if (right > this.right) this.right = right;
    if (top > this.top) this.top = top;
  }

  private refit(): void {
    this.left = this.bottom = Infinity;
    this.right = this.top = -Infinity;
    if (this.low) {
      this.enclose(this.low);
      this.enclose(this.high!);
    } else {
      for (const hole of this.holes) this.enclose(hole);
    }
  }
}

function edgeOf(hole: Hole, axis: number): number {
  return axis < 2 ? (axis === 0 ? hole.left : hole.bottom) : axis === 2 ? hole.right : hole.top;
}

/** By one edge, then by the others, since many holes share an edge. Infinite edges are equal. */
function compare(a: Hole, b: Hole, axis: number): number {
  return (
    edgeOf(a, axis) - edgeOf(b, axis) ||
    a.left - b.left ||
    a.bottom - b.bottom ||
    a.right - b.right ||
    a.top - b.top ||
    0
  );
}

/** By the mean step between sampled holes, so that a few holes that reach the far wall do not decide. */
function widestAxis(holes: readonly Hole[]): number {
  const stride = Math.max(1, holes.length >> 4);
  let widest = 0;
  let widestSpread = 0;
  for (let axis = 0; axis < AXIS_COUNT; axis++) {
    let spread = 0;
    for (let at = 0; at < holes.length >> 1; at += stride) {
      const step = Math.abs(edgeOf(holes[at]!, axis) - edgeOf(holes[holes.length - 1 - at]!, axis));
      if (step < Infinity) spread += step;
    }
    if (spread <= widestSpread) continue;
    widest = axis;
    widestSpread = spread;
  }
  return widest;
}
