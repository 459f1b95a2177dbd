import type { Placement, Region } from '@squarena/core';
import { Shelf } from '../shelf.ts';
import { SLACK } from '../unit-square.ts';
import { BufferArea } from './buffer-area.ts';
import { MainArea } from './main-area.ts';
import type { Obstacles } from './obstacles.ts';
import type { Rule } from './rules.ts';

const INITIAL_BUFFER_LENGTH = 1 / 4;

/** The open shelves of one height class H_k, k ≥ 3. */
interface HeightClass {
  readonly k: number;
  /** 2^-k. */
  readonly height: number;
  /** H3 has no initial buffer of its own: its first squares take the next free place in B. */
  initialBuffer: Shelf | null;
  /** Null while the initial buffer is open. */
  verticalShelf: Shelf | null;
  /** Whether a square has reached the head of `verticalShelf`. Only the first to do so starts a buffer packing. */
  hasReachedHead: boolean;
  bufferSubshelf: { readonly shelf: Shelf; readonly rule: Rule } | null;
}

/** The packSmall subroutine of section 2.5, for sides up to 1/4. Each step claims its space before it changes anything. */
export class PackSmall {
  private readonly bufferArea = new BufferArea();
  private readonly mainArea = new MainArea((shelfNumber, unused) => this.bufferArea.openEndBuffer(shelfNumber, unused));
  /** Region A, in which initial buffers are stacked as their classes first appear. Their heights sum to under 1/8. */
  private readonly initialArea = new Shelf('A', { x: 0, y: 3 / 8, width: INITIAL_BUFFER_LENGTH, height: 1 / 8 }, 'up');
  private readonly classes: (HeightClass | undefined)[] = [];
  private initialH3Length = 0;
  /** α of Definition 1: half the total width of the vertical shelves. */
  private alpha = 0;

  constructor(private readonly obstacles: Obstacles) {}

  /** Places a square of class H_k. */
  place(side: number, k: number): Placement | null {
    if (k === 2) return this.placeOnMainShelf(side);
    const heightClass = this.classes[k] ?? this.openClass(k);
    const { verticalShelf, bufferSubshelf } = heightClass;
    if (!verticalShelf) return k === 3 ? this.placeFirstH3(side, heightClass) : this.placeFirst(side, heightClass);
    if (bufferSubshelf?.shelf.hasRoomFor(side)) return bufferSubshelf.shelf.place(side, bufferSubshelf.rule);
    if (!heightClass.hasReachedHead && !verticalShelf.hasRoomFor(side + heightClass.height)) {
      const placement = this.bufferPacking(side, heightClass, verticalShelf);
      heightClass.hasReachedHead = placement !== null;
      return placement;
    }
    if (!verticalShelf.hasRoomFor(side)) return this.openVerticalShelf(side, heightClass);
    heightClass.bufferSubshelf = null;
    return verticalShelf.place(side, 'vertical-shelf');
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
    this.classes[k] = {
      k,
      height: 2 ** -k,
      initialBuffer: null,
      verticalShelf: null,
      hasReachedHead: false,
      bufferSubshelf: null,
    };
    return this.classes[k];
  }

  private placeOnMainShelf(side: number): Placement | null {
    const shelf = this.mainArea.shelfFor(side);
    if (!shelf || !this.obstacles.claimSquare(shelf, side)) return null;
    this.mainArea.moveTo(shelf);
    return shelf.place(side, 'main-shelf');
  }

  private placeFirst(side: number, heightClass: HeightClass): Placement | null {
    if (!heightClass.initialBuffer) {
      if (!this.obstacles.claimSubshelf(this.initialArea, heightClass.height)) return null;
      heightClass.initialBuffer = this.initialArea.cutSubshelf(heightClass.height);
    }
    const shelf = heightClass.initialBuffer;
    return shelf.hasRoomFor(side) ? shelf.place(side, 'initial-buffer') : this.openVerticalShelf(side, heightClass);
  }

  /**
   * The text sets the left half of B1 aside for H3, yet also packs buffers from B1's start. Reserving that half
   * breaks the guarantee, so the first H3 squares take the next free place in B, like any other buffer item.
   */
  private placeFirstH3(side: number, heightClass: HeightClass): Placement | null {
    const shelf = this.initialH3Length + side <= INITIAL_BUFFER_LENGTH + SLACK && this.bufferArea.shelfInB(side);
    if (!shelf) return this.openVerticalShelf(side, heightClass);
    if (!this.obstacles.claimSquare(shelf, side)) return null;
    this.bufferArea.accept({ shelf, rule: 'initial-buffer' });
    this.initialH3Length += side;
    return shelf.place(side, 'initial-buffer');
  }

  private openVerticalShelf(side: number, heightClass: HeightClass): Placement | null {
    const { height } = heightClass;
    const mainShelf = this.mainArea.shelfFor(height);
    if (!mainShelf || !this.obstacles.claimSubshelf(mainShelf, height)) return null;
    this.mainArea.moveTo(mainShelf);
    heightClass.verticalShelf = mainShelf.cutSubshelf(height);
    heightClass.hasReachedHead = false;
    heightClass.bufferSubshelf = null;
    this.alpha += height / 2;
    return heightClass.verticalShelf.place(side, 'vertical-shelf');
  }

  /** "Buffer Usage". The text has no case for a full buffer; giving up there would break the guarantee. */
  private bufferPacking(side: number, heightClass: HeightClass, verticalShelf: Shelf): Placement | null {
    const { alpha, bufferArea, obstacles } = this;
    const { beta } = bufferArea;
    if (beta >= alpha) return verticalShelf.place(side, 'buffer-ahead');
    if (beta + side >= alpha + 1 / 16) return verticalShelf.place(side, 'buffer-overshoot');
    const { k, height } = heightClass;
    const choice = k === 3 ? bufferArea.chooseForSquare(side) : bufferArea.chooseForSubshelf(height);
    const { shelf, rule } = choice;
    if (shelf && !(k === 3 ? obstacles.claimSquare(shelf, side) : obstacles.claimSubshelf(shelf, height))) return null;
    bufferArea.accept(choice);
    if (!shelf || k === 3) return (shelf ?? verticalShelf).place(side, rule);
    heightClass.bufferSubshelf = { shelf: shelf.cutSubshelf(height), rule };
    return heightClass.bufferSubshelf.shelf.place(side, rule);
  }
}

function openShelvesOf({ k, initialBuffer, verticalShelf, bufferSubshelf }: HeightClass): Region[] {
  return [
    verticalShelf?.describe('open', `vertical H${k} shelf`) ?? initialBuffer?.describe('open', `initial H${k} buffer`),
    bufferSubshelf?.shelf.describe('open', `H${k} buffer subshelf`),
  ].filter((region) => region !== undefined);
}
