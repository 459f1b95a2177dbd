import type { Axis } from './edges.ts';
import { enlarge } from './enlarge.ts';

const LEAF_CAPACITY = 32;
/** A branch stores this where a leaf stores its count. */
const BRANCH = -1;

/**
 * Rectangles in the positive quadrant, found by place: a quadtree over their centres, in which each node keeps a box
 * around all below it. Its cells are fixed, so sorted input cannot unbalance it. A removal does not shrink the boxes. A
 * leaf's box shrinks later, when a search enters it and finds nothing.
 *
 * The arrays hold records of four numbers. In hot code, `(id << 2) | field` is the index `4 * id + field`.
 */
export class RectangleTree {
  count = 0;

  /**
   * Each id has four numbers: left, bottom, right and top. The last two may be infinite. Ids start at 1, so 0 ends a
   * list.
   */
  private edges: Float64Array = new Float64Array(4 * 64);
  /** The result of `find`. */
  private results: Int32Array = new Int32Array(64);
  /**
   * Each id has four slots, and uses three: the next id in its leaf (or the next unused id), the previous id, and the
   * leaf.
   */
  private links = new Int32Array(4 * 64);
  private unusedId = 0;
  private boxes = new Float64Array(4 * 32);
  /**
   * Each node has four numbers: its first id or child, its count or BRANCH, its parent, and 1 if its box may be too
   * large.
   */
  private nodes = new Int32Array(4 * 32);
  private nodeCount = 1;
  private readonly unusedNodes: number[] = [];
  private readonly stack: number[] = [];

  /** The root's cell is [0, extent]², and grows if need be. */
  constructor(private extent: number) {
    this.clear(0);
  }

  left(id: number): number {
    return this.edges[id << 2]!;
  }

  bottom(id: number): number {
    return this.edges[(id << 2) | 1]!;
  }

  right(id: number): number {
    return this.edges[(id << 2) | 2]!;
  }

  top(id: number): number {
    return this.edges[(id << 2) | 3]!;
  }

  /** The left or the bottom edge. */
  low(id: number, axis: Axis): number {
    return this.edges[(id << 2) | axis]!;
  }

  /** The right or the top edge. */
  high(id: number, axis: Axis): number {
    return this.edges[(id << 2) | axis | 2]!;
  }

  /** Whether the given rectangle lies inside that of `id`. */
  holds(id: number, left: number, bottom: number, right: number, top: number): boolean {
    return this.left(id) <= left && this.bottom(id) <= bottom && this.right(id) >= right && this.top(id) >= top;
  }

  /** Whether the given rectangle cuts into that of `id` by more than `slack`, on both axes. */
  isCutBy(id: number, left: number, bottom: number, right: number, top: number, slack: number): boolean {
    // This uses `&` and not `&&`, because the processor could not predict the branches.
    const cuts =
      +(this.right(id) - left > slack) &
      +(right - this.left(id) > slack) &
      +(this.top(id) - bottom > slack) &
      +(top - this.bottom(id) > slack);
    return cuts === 1;
  }

  /** Lists the ids of the rectangles that overlap or touch the given one. */
  listTouching(left: number, bottom: number, right: number, top: number): number[] {
    const ids: number[] = [];
    for (let at = 0, count = this.find(left, bottom, right, top); at < count; at++) ids.push(this.found(at));
    return ids;
  }

  /** One of the ids that the last `find` counted. */
  found(at: number): number {
    return this.results[at]!;
  }

  /** Counts the rectangles that overlap or touch the given one. It makes no list: `found` gives their ids. */
  find(left: number, bottom: number, right: number, top: number): number {
    const { boxes, nodes, edges, links, results, stack } = this;
    let count = 0;
    for (let depth = 0, first = 0, last = 0; ; last = first + 3) {
      for (let node = first; node <= last; node++) {
        const box = node << 2;
        const meets =
          +(boxes[box]! <= right) &
          +(boxes[box | 1]! <= top) &
          +(boxes[box | 2]! >= left) &
          +(boxes[box | 3]! >= bottom);
        if (meets === 0) continue;
        if (nodes[box | 1] === BRANCH) {
          stack[depth++] = nodes[box]!;
          continue;
        }
        const before = count;
        // This loop has no branch, because the processor could not predict one.
        for (let id = nodes[box]!; id !== 0; id = links[id << 2]!) {
          const at = id << 2;
          results[count] = id;
          count +=
            +(edges[at]! <= right) & +(edges[at | 1]! <= top) & +(edges[at | 2]! >= left) & +(edges[at | 3]! >= bottom);
        }
        if (count === before && nodes[box | 3] === 1) this.tighten(node);
      }
      if (depth === 0) return count;
      first = stack[--depth]!;
    }
  }

  /** Returns the new id. */
  add(left: number, bottom: number, right: number, top: number): number {
    this.count++;
    const id = this.unusedId || this.count;
    if (id === this.results.length) {
      this.edges = enlarge(this.edges);
      this.links = enlarge(this.links);
      this.results = enlarge(this.results);
    }
    this.unusedId = this.links[4 * id]!;
    const { edges } = this;
    edges[4 * id] = left;
    edges[4 * id + 1] = bottom;
    edges[4 * id + 2] = right;
    edges[4 * id + 3] = top;
    const reach = Math.max(this.centre(id, 0), this.centre(id, 1));
    if (reach > this.extent) this.rebuild(4 * reach);
    this.insert(id);
    return id;
  }

  remove(id: number): void {
    const { nodes, links } = this;
    const next = links[4 * id]!;
    const before = links[4 * id + 1]!;
    const leaf = links[4 * id + 2]!;
    links[4 * next + 1] = before;
    if (before === 0) nodes[4 * leaf] = next;
    else links[4 * before] = next;
    links[4 * id] = this.unusedId;
    this.unusedId = id;
    this.count--;
    nodes[4 * leaf + 3] = 1;
    if (--nodes[4 * leaf + 1]! === 0) this.prune(leaf);
  }

  /** An infinite rectangle has no centre, so its low edge is used instead. */
  private centre(id: number, axis: Axis): number {
    const high = this.high(id, axis);
    return high === Infinity ? this.low(id, axis) : (this.low(id, axis) + high) / 2;
  }

  private insert(id: number): void {
    const { nodes } = this;
    const x = this.centre(id, 0);
    const y = this.centre(id, 1);
    let node = 0;
    let half = this.extent / 2;
    let middleX = half;
    let middleY = half;
    while (nodes[4 * node + 1] === BRANCH) {
      const east = +(x > middleX);
      const north = +(y > middleY);
      node = nodes[4 * node]! + east + 2 * north;
      middleX += (east - 0.5) * half;
      middleY += (north - 0.5) * half;
      half /= 2;
    }
    this.attach(node, id);
    // Each addition splits at most one leaf, so even equal centres cannot cause endless splitting.
    if (nodes[4 * node + 1]! > LEAF_CAPACITY) this.split(node, middleX, middleY);
  }

  private attach(leaf: number, id: number): void {
    const { nodes, links } = this;
    const next = nodes[4 * leaf]!;
    links[4 * id] = next;
    links[4 * id + 1] = 0;
    links[4 * id + 2] = leaf;
    links[4 * next + 1] = id;
    nodes[4 * leaf] = id;
    nodes[4 * leaf + 1]!++;
    for (let node = leaf; this.enclose(node, id) && node !== 0; ) node = nodes[4 * node + 2]!;
  }

  private split(leaf: number, middleX: number, middleY: number): void {
    const children = this.unusedNodes.pop() ?? this.nodeCount;
    this.nodeCount = Math.max(this.nodeCount, children + 4);
    if (4 * this.nodeCount > this.nodes.length) {
      this.nodes = enlarge(this.nodes);
      this.boxes = enlarge(this.boxes);
    }
    const { nodes } = this;
    for (let child = children; child < children + 4; child++) {
      this.clear(child);
      nodes[4 * child + 2] = leaf;
    }
    for (let id = nodes[4 * leaf]!, next = 0; id !== 0; id = next) {
      next = this.links[4 * id]!;
      this.attach(children + +(this.centre(id, 0) > middleX) + 2 * +(this.centre(id, 1) > middleY), id);
    }
    nodes[4 * leaf] = children;
    nodes[4 * leaf + 1] = BRANCH;
    this.tighten(leaf);
  }

  private rebuild(extent: number): void {
    const ids = this.listTouching(-Infinity, -Infinity, Infinity, Infinity);
    this.extent = extent;
    this.nodeCount = 1;
    this.unusedNodes.length = 0;
    this.clear(0);
    for (const id of ids) this.insert(id);
  }

  /** A branch whose leaves are all empty becomes an empty leaf, so that removals free nodes for reuse. */
  private prune(leaf: number): void {
    const { nodes } = this;
    for (let node = leaf; node !== 0; ) {
      node = nodes[4 * node + 2]!;
      const children = nodes[4 * node]!;
      for (let child = children; child < children + 4; child++) if (nodes[4 * child + 1] !== 0) return;
      this.unusedNodes.push(children);
      nodes[4 * node] = nodes[4 * node + 1] = 0;
      this.tighten(node);
    }
  }

  /** Fits the boxes of a leaf and of the branches above it. */
  private tighten(leaf: number): void {
    for (let node = leaf; this.fitBox(node) && node !== 0; ) node = this.nodes[4 * node + 2]!;
  }

  private clear(node: number): void {
    this.nodes[4 * node] = this.nodes[4 * node + 1] = 0;
    this.fitBox(node);
  }

  /** Returns whether the box has changed. */
  private fitBox(node: number): boolean {
    const { nodes, links, boxes } = this;
    const box = node << 2;
    const first = nodes[box]!;
    const isLeaf = nodes[box | 1] !== BRANCH;
    const list = isLeaf ? this.edges : boxes;
    let left = Infinity;
    let bottom = Infinity;
    let right = -Infinity;
    let top = -Infinity;
    for (let item = first; isLeaf ? item !== 0 : item < first + 4; item = isLeaf ? links[item << 2]! : item + 1) {
      left = Math.min(left, list[item << 2]!);
      bottom = Math.min(bottom, list[(item << 2) | 1]!);
      right = Math.max(right, list[(item << 2) | 2]!);
      top = Math.max(top, list[(item << 2) | 3]!);
    }
    nodes[box | 3] = 0;
    if (boxes[box] === left && boxes[box | 1] === bottom && boxes[box | 2] === right && boxes[box | 3] === top)
      return false;
    boxes[box] = left;
    boxes[box | 1] = bottom;
    boxes[box | 2] = right;
    boxes[box | 3] = top;
    return true;
  }

  /** Returns whether the node's box had to grow. */
  private enclose(node: number, id: number): boolean {
    const { boxes, edges } = this;
    const box = node << 2;
    const at = id << 2;
    const holds =
      +(boxes[box]! <= edges[at]!) &
      +(boxes[box | 1]! <= edges[at | 1]!) &
      +(boxes[box | 2]! >= edges[at | 2]!) &
      +(boxes[box | 3]! >= edges[at | 3]!);
    if (holds === 1) return false;
    boxes[box] = Math.min(boxes[box]!, edges[at]!);
    boxes[box | 1] = Math.min(boxes[box | 1]!, edges[at | 1]!);
    boxes[box | 2] = Math.max(boxes[box | 2]!, edges[at | 2]!);
    boxes[box | 3] = Math.max(boxes[box | 3]!, edges[at | 3]!);
    return true;
  }
}
