import type { Container, OnlineAlgorithm, Placement, Square } from '@squarena/core';
import type { AlgorithmEntry } from './entry.ts';
import { Greedy } from './greedy/index.ts';
import { algorithmsFor, findAlgorithm } from './registry.ts';

/** A run that has made exactly these moves, if the algorithm would have. */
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
 * An algorithm's next move on a board that it began. An earlier release of it may have moved otherwise. Then a guaranteed
 * algorithm that explains the board goes on, as far as it can, and `greedy` after that.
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
