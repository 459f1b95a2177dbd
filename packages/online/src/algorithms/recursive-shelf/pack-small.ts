import type { Region } from '@squarena/core';
import { Shelf } from '../shelf.ts';
import { SLACK } from '../unit-square.ts';
import { BufferArea } from './buffer-area.ts';
import { MainArea } from './main-area.ts';
import type { Choice } from './rules.ts';

const INITIAL_BUFFER_LENGTH = 1 / 4;

/** The open shelves of one height class H_k, k ≥ 3. */
interface HeightClass {
  readonly k: number;
  /** 2^-k. */
  readonly height: number;
  /** H3 has none of its own: its first squares share B's cursor. */
  readonly initialBuffer: Shelf | null;
  /** Null while the initial buffer is open. */
  verticalShelf: Shelf | null;
  /** Whether a square has reached the head of `verticalShelf`, which starts a buffer packing once. */
  hasReachedHead: boolean;
  bufferSubshelf: Choice | null;
}

/** The packSmall subroutine of section 2.5, for sides up to 1/4. */
export class PackSmall {
  private readonly bufferArea = new BufferArea();
  private readonly mainArea = new MainArea((shelfNumber, unused) => this.bufferArea.openEndBuffer(shelfNumber, unused));
  /** Region A, in which initial buffers are stacked as their classes first appear. Their heights sum to under 1/8. */
  private readonly initialArea = new Shelf('A', { x: 0, y: 3 / 8, width: INITIAL_BUFFER_LENGTH, height: 1 / 8 }, 'up');
  private readonly classes: (HeightClass | undefined)[] = [];
  private initialH3Length = 0;
  /** α of Definition 1: half the total width of the vertical shelves. */
  private alpha = 0;

  /** Opens and closes shelves as a square of class H_k demands, and returns the one that it goes into. */
  chooseShelf(side: number, k: number): Choice | null {
    if (k === 2) {
      const shelf = this.mainArea.shelfFor(side);
      return shelf && { shelf, rule: 'main-shelf' };
    }
    const heightClass = this.classes[k] ?? this.openClass(k);
    const { verticalShelf, bufferSubshelf } = heightClass;
    if (!verticalShelf) {
      const shelf = this.initialBufferFor(side, heightClass);
      return shelf ? { shelf, rule: 'initial-buffer' } : this.openVerticalShelf(heightClass);
    }
    if (bufferSubshelf) {
      if (bufferSubshelf.shelf.hasRoomFor(side)) return bufferSubshelf;
      heightClass.bufferSubshelf = null;
    }
    if (!heightClass.hasReachedHead && !verticalShelf.hasRoomFor(side + heightClass.height)) {
      heightClass.hasReachedHead = true;
      return this.bufferPacking(side, heightClass, verticalShelf);
    }
    if (verticalShelf.hasRoomFor(side)) return { shelf: verticalShelf, rule: 'vertical-shelf' };
    return this.openVerticalShelf(heightClass);
  }

  regions(): Region[] {
    return [
      ...this.mainArea.regions(),
      this.initialArea.describe('area'),
      ...this.bufferArea.regions(),
      ...this.classes.flatMap((heightClass) => (heightClass ? openShelvesOf(heightClass) : [])),
    ];
  }

  private openClass(k: number): HeightClass {
    const height = 2 ** -k;
    const initialBuffer = k === 3 ? null : this.initialArea.cutSubshelf(height);
    const heightClass = { k, height, initialBuffer, verticalShelf: null, hasReachedHead: false, bufferSubshelf: null };
    this.classes[k] = heightClass;
    return heightClass;
  }

  /**
   * The text sets the left half of B1 aside for H3, yet also packs buffers from B1's start. Reserving that half
   * breaks the guarantee, so the first H3 squares take the next free place in B, like any other buffer item.
   */
  private initialBufferFor(side: number, { initialBuffer }: HeightClass): Shelf | null {
    if (initialBuffer) return initialBuffer.hasRoomFor(side) ? initialBuffer : null;
    this.initialH3Length += side;
    return this.initialH3Length <= INITIAL_BUFFER_LENGTH + SLACK ? this.bufferArea.shelfInB(side) : null;
  }

  private openVerticalShelf(heightClass: HeightClass): Choice | null {
    const mainShelf = this.mainArea.shelfFor(heightClass.height);
    if (!mainShelf) return null;
    const shelf = mainShelf.cutSubshelf(heightClass.height);
    heightClass.verticalShelf = shelf;
    heightClass.hasReachedHead = false;
    this.alpha += heightClass.height / 2;
    return { shelf, rule: 'vertical-shelf' };
  }

  /** "Buffer Usage". The text has no case for a full buffer; giving up there would break the guarantee. */
  private bufferPacking(side: number, heightClass: HeightClass, verticalShelf: Shelf): Choice {
    const { alpha } = this;
    const { beta } = this.bufferArea;
    if (beta >= alpha) return { shelf: verticalShelf, rule: 'buffer-ahead' };
    if (beta + side >= alpha + 1 / 16) return { shelf: verticalShelf, rule: 'buffer-overshoot' };
    if (heightClass.k === 3) return this.bufferArea.takeSquare(side, verticalShelf);
    heightClass.bufferSubshelf = this.bufferArea.openSubshelf(heightClass.height);
    return heightClass.bufferSubshelf ?? { shelf: verticalShelf, rule: 'no-buffer-room' };
  }
}

function openShelvesOf({ k, initialBuffer, verticalShelf, bufferSubshelf }: HeightClass): Region[] {
  return [
    verticalShelf?.describe('open', `vertical H${k} shelf`) ?? initialBuffer?.describe('open', `initial H${k} buffer`),
    bufferSubshelf?.shelf.describe('open', `H${k} buffer subshelf`),
  ].filter((region) => region !== undefined);
}
