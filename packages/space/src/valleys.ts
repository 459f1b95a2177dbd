/*
 * Finds the lowest place on a long skyline without looking at all its steps.
 *
 * A step's valley is the stretch around it in which no step is higher. A square rests on the lowest step whose valley is
 * wide enough. The skyline only rises, so a valley only narrows, and a width that was measured once is an upper bound for
 * ever. Steps wait in heaps by that width, and are measured again only when they come out on top.
 */
import { classifySize } from './size-buckets.ts';
import { StepHeap } from './step-heap.ts';

/** An octave of widths has 2^PRECISION heaps. */
const PRECISION = 4;

export class Valleys {
  /** Heap 0 has the steps whose valleys may be as wide as the widest class. Each later heap is one class narrower. */
  private readonly heaps: StepHeap[] = [new StepHeap()];
  /** The height of each heap's lowest step. */
  private readonly lowest: number[] = [Infinity];
  private readonly widestClass: number;
  /** No heap between heap 0 and this one has been used. */
  private firstUsed: number;

  /** `steps` is the skyline's own list: a left edge and a height for each step, and then a marker at infinity. */
  constructor(
    private readonly steps: readonly number[],
    private readonly rightWall: number,
    private readonly slack: number,
  ) {
    this.widestClass = classifySize(rightWall, PRECISION) + 1;
    this.firstUsed = this.heapOf(slack);
    for (let at = 0; at < steps.length - 2; at += 2) this.note(steps[at + 2]!, steps[at + 1]!);
  }

  /** Notes a new step. It is found again by its right edge, since squares cover a step from the left. */
  note(right: number, height: number): void {
    this.push(0, right, height);
  }

  /**
   * The index in `steps` at which the lowest valley of this width starts, or -1. Of the valleys that are within one class
   * of the width, it looks only at the lowest.
   */
  findLowest(width: number): number {
    const { steps, lowest } = this;
    const own = this.heapOf(width - this.slack);
    for (let last = Math.min(own, lowest.length - 1); ; ) {
      let heap = 0;
      let height = lowest[0]!;
      for (let other = this.firstUsed; other <= last; other++) {
        if (lowest[other]! >= height) continue;
        heap = other;
        height = lowest[other]!;
      }
      if (height === Infinity) return -1;
      const edge = this.heaps[heap]!.right;
      let first = this.locate(edge);
      if (steps[first + 1] !== height) {
        this.pop(heap);
        continue;
      }
      let next = first + 2;
      while (first > 0 && steps[first - 1]! <= height) first -= 2;
      const right = steps[first]! + width - this.slack;
      while (steps[next]! < right && steps[next + 1]! <= height) next += 2;
      const end = Math.min(steps[next]!, this.rightWall);
      if (end >= right) return first;
      const narrower = Math.max(own, this.heapOf(end - steps[first]!));
      if (narrower === heap) {
        last = heap - 1;
      } else {
        this.pop(heap);
        this.push(narrower, edge, height);
      }
    }
  }

  private heapOf(width: number): number {
    return Math.max(1, this.widestClass - classifySize(Math.max(width, this.slack), PRECISION));
  }

  /** The index of the step that ends at this edge, or runs across it. */
  private locate(right: number): number {
    const { steps } = this;
    let low = 0;
    // This has no branch, because the processor could not predict one.
    for (let count = (steps.length >> 1) - 1; count > 1; count -= count >> 1)
      low += (count >> 1) * +(steps[2 * (low + (count >> 1))]! < right);
    return 2 * low;
  }

  private push(index: number, right: number, height: number): void {
    while (this.heaps.length <= index) {
      this.heaps.push(new StepHeap());
      this.lowest.push(Infinity);
    }
    if (index > 0 && index < this.firstUsed) this.firstUsed = index;
    this.heaps[index]!.push(right, height);
    this.lowest[index] = this.heaps[index]!.height;
  }

  private pop(index: number): void {
    this.heaps[index]!.pop();
    this.lowest[index] = this.heaps[index]!.height;
  }
}
