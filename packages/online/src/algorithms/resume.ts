import type { Container, OnlineAlgorithm, Placement, Square } from '@squarena/core';
import type { AlgorithmEntry } from './entry.ts';
import { Greedy } from './greedy/index.ts';
import { algorithmsFor, findAlgorithm } from './registry.ts';

/** Returns a run that has made exactly these moves, or null if the algorithm would have made different ones. */
export function replayAlgorithm(
  entry: AlgorithmEntry,
  container: Container,
  squares: readonly Square[],
): OnlineAlgorithm | null {
  const algorithm = entry.create(container);
  const isRepeated = ({ x, y, side }: Square): boolean => {
    const position = algorithm.place(side);
    return position?.x === x && position.y === y;
  };
  return squares.every(isRepeated) ? algorithm : null;
}

/**
 * Returns an algorithm's next move on a board that it began. The board may come from another version that moved
 * differently. In that case a guaranteed algorithm that would have made those moves goes on for as long as it can, and
 * then `greedy`.
 */
export function resumeAlgorithm(
  name: string,
  container: Container,
  squares: readonly Square[],
  side: number,
): Placement | null {
  const own = replayAlgorithm(findAlgorithm(name), container, squares);
  if (own) return own.place(side);
  for (const entry of algorithmsFor(container)) {
    const placement = entry.guarantee && replayAlgorithm(entry, container, squares)?.place(side);
    if (placement) return placement;
  }
  return Greedy.after(container, squares).place(side);
}
