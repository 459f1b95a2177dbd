/*
 * Brubach's algorithm for as long as its guarantee is at stake, then `greedy` in all the space that is really free.
 * It places every sequence of total area at most 2/5 because, on such a sequence, it is Brubach's algorithm.
 */
import type { OnlineAlgorithm, Placement, Region, Size, Square } from '@squarena/core';
import { BRUBACH } from '../citations.ts';
import { brubach } from './brubach.ts';
import { type AlgorithmEntry, fixed } from './entry.ts';
import { Greedy, greedy } from './greedy/index.ts';

/** 2/5, and a little for a caller whose sum of the same areas rounds another way. */
const GUARANTEED_AREA = 2 / 5 + 1e-9;

export const hybrid: AlgorithmEntry = {
  name: 'hybrid',
  summary: 'brubach up to area 2/5, then greedy',
  citation: `Squarena, on ${BRUBACH}`,
  guarantee: brubach.guarantee,
  containers: ['square'],
  rules: { ...brubach.rules, ...greedy.rules },
  worstKnown: [
    [1, 0.0227],
    [1, 0.06],
    [1, 0.0388],
    [54, 0.083334],
    [1, 0.25],
  ],
  create: (container) => new Hybrid(fixed(container)),
};

class Hybrid implements OnlineAlgorithm {
  private readonly brubach: OnlineAlgorithm;
  private squares: Square[] = [];
  private fill = 0;
  private leastRejected = Infinity;
  private greedy: Greedy | null = null;

  constructor(private readonly container: Size) {
    this.brubach = brubach.create(container);
  }

  place(side: number): Placement | null {
    if (this.greedy) return this.greedy.place(side);
    const fill = this.fill + (side / this.container.width) ** 2;
    const placement = fill <= GUARANTEED_AREA ? this.brubach.place(side) : null;
    if (!placement) return this.handOver(side);
    this.squares.push({ x: placement.x, y: placement.y, side });
    this.fill = fill;
    return placement;
  }

  regions(): Region[] {
    return (this.greedy ?? this.brubach).regions?.() ?? [];
  }

  /** A square that fits nowhere changes nothing, so skipping it keeps the guarantee for the rest. */
  private handOver(side: number): Placement | null {
    if (side >= this.leastRejected || side > this.container.width) return null;
    const successor = Greedy.after(this.container, this.squares);
    const placement = successor.place(side);
    if (placement) {
      this.greedy = successor;
      this.squares = [];
    } else {
      // Free space only shrinks, so larger squares need no second look.
      this.leastRejected = successor.capacity() * (1 + 1e-9);
    }
    return placement;
  }
}
