import type { Container, OnlineAlgorithm, Size, Square } from '@squarena/core';

export type ContainerKind = 'square' | 'oblong' | 'dynamic';

/** What the literature proves about an algorithm. The conformance tests check these numbers. */
export interface Guarantee {
  readonly text: string;
  /** In a square container, every sequence of at most this area is placed. */
  readonly area?: number;
  /** In the dynamic container, the density never falls below this. */
  readonly density?: number;
}

export interface AlgorithmEntry {
  readonly name: string;
  readonly summary: string;
  readonly citation: string;
  readonly guarantee: Guarantee | null;
  readonly containers: readonly ContainerKind[];
  /** One sentence for each `rule` that its placements name. */
  readonly rules: Readonly<Record<string, string>>;
  /** A sequence that it is known to do badly on, in its default container, as runs of [count, side]. Benchmarks replay it. */
  readonly worstKnown?: readonly (readonly [number, number])[];
  /** Starts a run. The container must be of a kind that is listed in `containers`. */
  create(container: Container): OnlineAlgorithm;
  /** Starts a run on a board that already has squares. Only some algorithms can do this. */
  takeOver?(container: Container, squares: readonly Square[]): OnlineAlgorithm;
}

/** Returns the size of a fixed container, and throws for the dynamic one. */
export function fixed(container: Container): Size {
  if (container === 'dynamic') throw new Error('this algorithm needs a fixed container');
  return container;
}
