import { enlarge } from './enlarge.ts';

const LEAF_CAPACITY = 32;
/** In place of a leaf's count. */
const BRANCH = -1;

/**
 * Rectangles in the positive quadrant, found by place: a quadtree over their centres, in which each node keeps the
 * bounding box of all below it. Its cells are fixed, so sorted input cannot unbalance it.
 */
export class HoleTree {
  /** Four for each id: left, bottom, right and top. The last two may be infinite. */
  edges: Float64Array = new Float64Array(4 * 128);
  /** The result of `find`. */
  found: Int32Array = new Int32Array(128);
  count = 0;

  /** For each id, the next in its leaf or in the list of unused ids. Ids start at 1, so 0 ends a list. */
  private next = new Int32Array(128);
  private unusedId = 0;
  private boxes = new Float64Array(4 * 32);
  /** Two for each node: a leaf's first id and its count, or a branch's first child and BRANCH. */
  private nodes = new Int32Array(2 * 32);
  private nodeCount = 1;
  private readonly unusedNodes: number[] = [];
  private readonly stack: number[] = [];

  /** The root's cell is [0, extent]², and grows if need be. */
  constructor(private extent: number) {
    this.fitLeaf(0);
  }

  /** Lists in `found` all that overlap or touch a rectangle, and returns how many they are. */
  find(left: number, bottom: number, right: number, top: number): number {
    const { boxes, nodes, edges, next, found, stack } = this;
    let count = 0;
    for (let depth = 0, first = 0, last = 0; ; last = first + 3) {
      for (let node = first; node <= last; node++) {
        const box = 4 * node;
        const meets =
          +(boxes[box]! <= right) &
          +(boxes[box + 1]! <= top) &
          +(boxes[box + 2]! >= left) &
          +(boxes[box + 3]! >= bottom);
        if (meets === 0) continue;
        if (nodes[2 * node + 1] === BRANCH) {
          stack[depth++] = nodes[2 * node]!;
          continue;
        }
        // Without a branch, since the processor cannot predict one here.
        for (let id = nodes[2 * node]!; id !== 0; id = next[id]!) {
          const at = 4 * id;
          found[count] = id;
          count +=
            +(edges[at]! <= right) & +(edges[at + 1]! <= top) & +(edges[at + 2]! >= left) & +(edges[at + 3]! >= bottom);
        }
      }
      if (depth === 0) return count;
      first = stack[--depth]!;
    }
  }

  /** Returns the new id. `edges` and `found` may be replaced by longer copies. */
  add(left: number, bottom: number, right: number, top: number): number {
    this.count++;
    const id = this.unusedId || this.count;
    if (id === this.next.length) {
      this.edges = enlarge(this.edges);
      this.next = enlarge(this.next);
      this.found = enlarge(this.found);
    }
    this.unusedId = this.next[id]!;
    const { edges } = this;
    edges[4 * id] = left;
    edges[4 * id + 1] = bottom;
    edges[4 * id + 2] = right;
    edges[4 * id + 3] = top;
    const reach = Math.max(this.centre(4 * id), this.centre(4 * id + 1));
    if (reach > this.extent) this.rebuild(4 * reach);
    this.insert(id);
    return id;
  }

  remove(id: number): void {
    const { nodes, next, stack } = this;
    const x = this.centre(4 * id);
    const y = this.centre(4 * id + 1);
    let node = 0;
    let depth = 0;
    for (let half = this.extent / 2, middleX = half, middleY = half; nodes[2 * node + 1] === BRANCH; ) {
      const east = +(x > middleX);
      const north = +(y > middleY);
      stack[depth++] = node;
      node = nodes[2 * node]! + east + 2 * north;
      middleX += (east - 0.5) * half;
      middleY += (north - 0.5) * half;
      half /= 2;
    }
    let before = nodes[2 * node]!;
    if (before === id) {
      nodes[2 * node] = next[id]!;
    } else {
      while (next[before] !== id) before = next[before]!;
      next[before] = next[id]!;
    }
    nodes[2 * node + 1]!--;
    next[id] = this.unusedId;
    this.unusedId = id;
    this.count--;

    if (depth === 0 || !this.isOnBorder(node, id)) return;
    this.fitLeaf(node);
    while (depth > 1 && this.isOnBorder(stack[--depth]!, id)) this.fitBranch(stack[depth]!);
  }

  /** On the axis of the edge at this index. Of an endless rectangle, its near edge. */
  private centre(at: number): number {
    const far = this.edges[at + 2]!;
    return far === Infinity ? this.edges[at]! : (this.edges[at]! + far) / 2;
  }

  private insert(id: number): void {
    const { nodes } = this;
    const x = this.centre(4 * id);
    const y = this.centre(4 * id + 1);
    let node = 0;
    let half = this.extent / 2;
    let middleX = half;
    let middleY = half;
    while (nodes[2 * node + 1] === BRANCH) {
      const east = +(x > middleX);
      const north = +(y > middleY);
      this.enclose(node, this.edges, id);
      node = nodes[2 * node]! + east + 2 * north;
      middleX += (east - 0.5) * half;
      middleY += (north - 0.5) * half;
      half /= 2;
    }
    this.attach(node, id);
    // One split for each addition, so equal centres cannot make it endless.
    if (nodes[2 * node + 1]! > LEAF_CAPACITY) this.split(node, middleX, middleY);
  }

  private attach(leaf: number, id: number): void {
    this.enclose(leaf, this.edges, id);
    this.next[id] = this.nodes[2 * leaf]!;
    this.nodes[2 * leaf] = id;
    this.nodes[2 * leaf + 1]!++;
  }

  private split(leaf: number, middleX: number, middleY: number): void {
    const children = this.unusedNodes.pop() ?? this.nodeCount;
    this.nodeCount = Math.max(this.nodeCount, children + 4);
    if (2 * this.nodeCount > this.nodes.length) {
      this.nodes = enlarge(this.nodes);
      this.boxes = enlarge(this.boxes);
    }
    for (let child = children; child < children + 4; child++) this.clear(child);
    for (let id = this.nodes[2 * leaf]!, next = 0; id !== 0; id = next) {
      next = this.next[id]!;
      this.attach(children + +(this.centre(4 * id) > middleX) + 2 * +(this.centre(4 * id + 1) > middleY), id);
    }
    this.nodes[2 * leaf] = children;
    this.nodes[2 * leaf + 1] = BRANCH;
  }

  private rebuild(extent: number): void {
    const ids = this.found.slice(0, this.find(-Infinity, -Infinity, Infinity, Infinity));
    this.extent = extent;
    this.nodeCount = 1;
    this.unusedNodes.length = 0;
    this.clear(0);
    for (const id of ids) this.insert(id);
  }

  private isOnBorder(node: number, id: number): boolean {
    const { boxes, edges } = this;
    for (let edge = 0; edge < 4; edge++) if (boxes[4 * node + edge] === edges[4 * id + edge]) return true;
    return false;
  }

  private clear(node: number): void {
    this.nodes[2 * node] = this.nodes[2 * node + 1] = 0;
    this.fitLeaf(node);
  }

  private fitLeaf(leaf: number): void {
    const { boxes, edges, next } = this;
    boxes[4 * leaf] = boxes[4 * leaf + 1] = Infinity;
    boxes[4 * leaf + 2] = boxes[4 * leaf + 3] = -Infinity;
    for (let id = this.nodes[2 * leaf]!; id !== 0; id = next[id]!) this.enclose(leaf, edges, id);
  }

  /** A branch with nothing below it becomes a leaf again, so that memory follows the number of rectangles. */
  private fitBranch(branch: number): void {
    const { boxes, nodes } = this;
    const children = nodes[2 * branch]!;
    boxes[4 * branch] = boxes[4 * branch + 1] = Infinity;
    boxes[4 * branch + 2] = boxes[4 * branch + 3] = -Infinity;
    let isEmpty = true;
    for (let child = children; child < children + 4; child++) {
      this.enclose(branch, boxes, child);
      isEmpty &&= nodes[2 * child + 1] === 0;
    }
    if (!isEmpty) return;
    this.unusedNodes.push(children);
    this.clear(branch);
  }

  private enclose(node: number, list: Float64Array, item: number): void {
    const { boxes } = this;
    const box = 4 * node;
    const at = 4 * item;
    if (list[at]! < boxes[box]!) boxes[box] = list[at]!;
    if (list[at + 1]! < boxes[box + 1]!) boxes[box + 1] = list[at + 1]!;
    if (list[at + 2]! > boxes[box + 2]!) boxes[box + 2] = list[at + 2]!;
    if (list[at + 3]! > boxes[box + 3]!) boxes[box + 3] = list[at + 3]!;
  }
}
