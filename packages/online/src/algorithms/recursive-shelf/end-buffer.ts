import type { Region } from '@squarena/core';
import { Shelf } from '../shelf.ts';

const WIDTH = 1 / 8;
const HEIGHT = 1 / 4;
const LENGTH_AT_CLOSE = 2 / 16;
const MISFITS_AT_CLOSE = 2;

/** E1 to E3: the last 1/8 of M1 to M3. */
const ENDS = [
  { name: 'E1', x: 7 / 8, y: 0, isFreeOnTheRight: true },
  { name: 'E2', x: 1 / 2, y: 1 / 4, isFreeOnTheRight: false },
  { name: 'E3', x: 1 / 8, y: 1 / 2, isFreeOnTheRight: false },
] as const;

export function endRegions(): Region[] {
  return ENDS.map(({ name, x, y }) => ({ name, kind: 'area', x, y, width: WIDTH, height: HEIGHT }));
}

/** What a closed main shelf left free of its end, packed from the bottom up ("Additional End Buffer Usage"). */
export class EndBuffer {
  readonly shelf: Shelf;
  /** The number of H3 squares that were too wide for it. */
  misfits = 0;

  constructor(mainShelfNumber: number, unused: number) {
    const { name, x, y, isFreeOnTheRight } = ENDS[mainShelfNumber]!;
    const width = Math.min(WIDTH, Math.max(0, unused));
    this.shelf = new Shelf(name, { x: isFreeOnTheRight ? x + WIDTH - width : x, y, width, height: HEIGHT }, 'up');
  }

  get isClosed(): boolean {
    const { thickness, used } = this.shelf;
    return thickness < WIDTH / 2 || used >= LENGTH_AT_CLOSE || this.misfits >= MISFITS_AT_CLOSE;
  }
}
