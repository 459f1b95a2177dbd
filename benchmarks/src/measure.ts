/** The median of a few runs, in seconds, after one that warms the compiler up. */
export function medianSeconds(work: () => unknown, runs = 5): number {
  const seconds: number[] = [];
  for (let run = runs > 1 ? -1 : 0; run < runs; run++) {
    collectGarbage();
    const start = performance.now();
    work();
    if (run >= 0) seconds.push((performance.now() - start) / 1000);
  }
  return percentile(seconds, 0.5);
}

export function percentile(values: readonly number[], fraction: number): number {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(fraction * values.length))]!;
}

const held: unknown[] = [];

/** The bytes that stay in use for as long as what `build` returns is alive. */
export function retainedBytes(build: () => unknown): number {
  const before = usedBytes();
  held.push(build());
  const after = usedBytes();
  held.pop();
  return after - before;
}

function usedBytes(): number {
  collectGarbage();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

function collectGarbage(): void {
  // The second pass waits for the first to release its array buffers.
  globalThis.gc!();
  globalThis.gc!();
}

/** How much `work` gets done in a second, as it counts it. It is repeated for a while, and collects its own garbage. */
export function measureRate(work: () => number, leastSeconds = 0.3): number {
  const start = performance.now();
  let done = 0;
  while (performance.now() - start < 1000 * leastSeconds) done += work();
  return done / ((performance.now() - start) / 1000);
}

/** The median of each measurement. They take turns, so that a slow spell of the machine hits all alike. */
export function measureInTurns(measurements: readonly (() => number)[], rounds = 7): number[] {
  const results = Array.from({ length: rounds }, () => measurements.map((measure) => measure()));
  return measurements.map((_, at) =>
    percentile(
      results.map((round) => round[at]!),
      0.5,
    ),
  );
}
