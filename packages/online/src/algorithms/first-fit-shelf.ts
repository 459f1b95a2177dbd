/*
 * First-fit shelf packing, the baseline that Fekete and Hoffmann call arbitrarily bad (sections 1 and 2): a shelf
 * is as tall as the square that opened it, so sides that grow a little each time leave every shelf nearly empty.
 */
import { longerSideOf, type OnlineAlgorithm, type Placement, type Region, type Size } from '@squarena/core';
import { slackFor } from '@squarena/space';
import { FEKETE_HOFFMANN } from '../citations.ts';
import { type AlgorithmEntry, fixed } from './entry.ts';

export const firstFitShelf: AlgorithmEntry = {
  name: 'shelf',
  summary: 'baseline: the first shelf that is tall enough and has room',
  citation: `${FEKETE_HOFFMANN}, section 1`,
  guarantee: null,
  containers: ['square', 'oblong'],
  rules: {
    'first-fit': 'It goes onto the lowest shelf that is tall enough and has room.',
    'new-shelf': 'No shelf could take it, so it opens a new one of its own height.',
  },
  worstKnown: Array.from({ length: 50 }, (_, at) => [1, 0.02 + at * 1e-6]),
  create: (container) => new FirstFitShelf(fixed(container)),
};

class FirstFitShelf implements OnlineAlgorithm {
  private readonly shelves: { readonly name: string; readonly y: number; readonly height: number; used: number }[] = [];
  private readonly slack: number;
  private top = 0;

  constructor(private readonly container: Size) {
    this.slack = slackFor(longerSideOf(container));
  }

  place(side: number): Placement | null {
    const lastX = this.container.width + this.slack - side;
    for (const shelf of this.shelves) {
      if (side > shelf.height || shelf.used > lastX) continue;
      const x = shelf.used;
      shelf.used += side;
      return { x, y: shelf.y, region: shelf.name, rule: 'first-fit' };
    }
    if (lastX < 0 || this.top + side > this.container.height + this.slack) return null;
    const shelf = { name: `shelf ${this.shelves.length + 1}`, y: this.top, height: side, used: side };
    this.shelves.push(shelf);
    this.top += side;
    return { x: 0, y: shelf.y, region: shelf.name, rule: 'new-shelf' };
  }

  regions(): Region[] {
    return this.shelves.map(({ name, y, height, used }) => ({
      name,
      kind: 'free',
      x: used,
      y,
      width: Math.max(0, this.container.width - used),
      height,
    }));
  }
}
