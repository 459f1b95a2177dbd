import type { Region } from '@squarena/core';
import { Shelf } from '../shelf.ts';
import { EndBuffer, endRegions } from './end-buffer.ts';
import type { Rule } from './rules.ts';

/** If `shelf` is null, the square stays in its vertical shelf. */
export interface BufferChoice {
  readonly shelf: Shelf | null;
  readonly rule: Rule;
}

/** The buffer region B and the end buffers E. */
export class BufferArea {
  private readonly buffers = [
    new Shelf('B1', { x: 0, y: 1 / 4, width: 1 / 2, height: 1 / 8 }, 'right'),
    new Shelf('B2', { x: 1 / 4, y: 3 / 8, width: 1 / 4, height: 1 / 8 }, 'right'),
    new Shelf('B3', { x: 7 / 8, y: 1 / 2, width: 1 / 8, height: 1 / 2 }, 'up'),
    new Shelf('B4', { x: 0, y: 1 / 2, width: 1 / 8, height: 1 / 4 }, 'up'),
  ];
  private current = 0;
  private readonly endBuffers: EndBuffer[] = [];

  /** β of Definition 1: the buffer length that closed vertical shelves can draw on. */
  get beta(): number {
    const usedLength = this.buffers.reduce((sum, buffer) => sum + buffer.used, 0);
    const closedEnds = this.endBuffers.reduce((count, end) => count + (end.isClosed ? 1 : 0), 0);
    return usedLength + (1.5 / 16) * closedEnds - 3 / 16;
  }

  openEndBuffer(mainShelfNumber: number, unused: number): void {
    this.endBuffers.push(new EndBuffer(mainShelfNumber, unused));
  }

  /** The current shelf of B, or the first after it that the item does not overflow. */
  shelfInB(extent: number): Shelf | null {
    return this.buffers.find((buffer, at) => at >= this.current && buffer.hasRoomFor(extent)) ?? null;
  }

  /** Case 2a: an H3 square extends the buffer itself, or else stays in its vertical shelf. */
  chooseForSquare(side: number): BufferChoice {
    const end = this.activeEndBuffer()?.shelf;
    if (end)
      return side <= end.thickness ? { shelf: end, rule: 'end-buffer' } : { shelf: null, rule: 'end-buffer-misfit' };
    const shelf = this.shelfInB(side);
    return { shelf, rule: shelf ? 'buffer' : 'no-buffer-room' };
  }

  /** Case 2b: a smaller class extends the buffer by a whole subshelf. */
  chooseForSubshelf(thickness: number): BufferChoice {
    const end = this.activeEndBuffer()?.shelf;
    if (end) return { shelf: end, rule: 'end-buffer-subshelf' };
    const buffer = this.shelfInB(thickness);
    if (buffer) return { shelf: buffer, rule: 'buffer-subshelf' };
    const leftover = [...this.buffers, ...this.endBuffers.map(({ shelf }) => shelf)].find(
      (shelf) => shelf.hasRoomFor(thickness) && shelf.thickness >= thickness,
    );
    return leftover ? { shelf: leftover, rule: 'leftover-subshelf' } : { shelf: null, rule: 'no-buffer-room' };
  }

  /** Records a choice, and closes the buffers that it skipped. */
  accept({ shelf, rule }: BufferChoice): void {
    if (rule === 'end-buffer-misfit') this.activeEndBuffer()!.misfits++;
    else if (rule === 'no-buffer-room' || rule === 'leftover-subshelf') this.current = this.buffers.length - 1;
    else this.current = Math.max(this.current, this.buffers.indexOf(shelf!));
  }

  regions(): Region[] {
    const active = this.activeEndBuffer()?.shelf;
    return [
      ...this.buffers.map((buffer) => buffer.describe('area')),
      ...endRegions(),
      ...(active ? [active.describe('open', `end buffer ${active.region}`)] : []),
    ];
  }

  /** An open end buffer comes before B. Should two be open, the older comes first. */
  private activeEndBuffer(): EndBuffer | undefined {
    return this.endBuffers.find((end) => !end.isClosed);
  }
}
