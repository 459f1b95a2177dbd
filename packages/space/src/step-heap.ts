/** Steps of a skyline, with the lowest on top. Of two steps at one height, the left one counts as lower. */
export class StepHeap {
  /** Each step has two numbers: its height and its right edge. An endless one follows the last. */
  private readonly steps = [Infinity, Infinity];

  /** The lowest step's height, or Infinity if there is none. */
  get height(): number {
    return this.steps[0]!;
  }

  get right(): number {
    return this.steps[1]!;
  }

  push(right: number, height: number): void {
    this.steps.push(Infinity, Infinity);
    this.lift(this.steps.length - 4, right, height);
  }

  /** The gap sinks to the bottom, and the last step rises from there. That way few branches are hard to predict. */
  pop(): void {
    const { steps } = this;
    const last = steps.length - 4;
    const height = steps[last]!;
    const right = steps[last + 1]!;
    steps.pop();
    steps.pop();
    steps[last] = steps[last + 1] = Infinity;
    let at = 0;
    for (let child = 2; child < last; at = child, child = 2 * at + 2) {
      child +=
        2 *
        +(steps[child + 2] === steps[child]
          ? steps[child + 3]! < steps[child + 1]!
          : steps[child + 2]! < steps[child]!);
      steps[at] = steps[child]!;
      steps[at + 1] = steps[child + 1]!;
    }
    if (last > 0) this.lift(at, right, height);
  }

  /** Puts a step into the gap at index `from`, or as far above it as the step belongs. */
  private lift(from: number, right: number, height: number): void {
    const { steps } = this;
    let at = from;
    while (at > 0) {
      const parent = ((at - 2) >> 2) << 1;
      if (steps[parent]! < height || (steps[parent] === height && steps[parent + 1]! <= right)) break;
      steps[at] = steps[parent]!;
      steps[at + 1] = steps[parent + 1]!;
      at = parent;
    }
    steps[at] = height;
    steps[at + 1] = right;
  }
}
