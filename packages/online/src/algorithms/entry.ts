import type { Container, OnlineAlgorithm, Size, Square } from '@squarena/core';

export type ContainerKind = 'square' | 'oblong' | 'dynamic';

/** What the literature proves of an algorithm. The conformance tests hold it to the number. */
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
  /** Called only with a container of one of its kinds. */
  create(container: Container): OnlineAlgorithm;
  /** For an algorithm that can go on from a board that someone else began. */
  takeOver?(container: Container, squares: readonly Square[]): OnlineAlgorithm;
}

/** For the `create` of an algorithm that lists no dynamic container. */
export function fixed(container: Container): Size {
  if (container === 'dynamic') throw new Error('this algorithm needs a fixed container');
  return container;
}
