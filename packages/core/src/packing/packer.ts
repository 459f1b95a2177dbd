import type { OnlineAlgorithm, Placement } from '../algorithm.ts';
import type { Container, Size } from '../geometry.ts';
import { InputError, locate, quote } from '../input-error.ts';
import { MAX_LENGTH, toContainer } from '../limits.ts';
import { Referee } from '../referee/referee.ts';
import { describeRefusal } from '../referee/refusal.ts';
import {
  breakingAreaOf,
  DOCUMENT_FORMAT,
  type PackingDocument,
  type PlacedSquare,
  type RejectedSquare,
} from './document.ts';

/** What to do after a rejected square: end the run, or go on with the next square. */
export type OnReject = 'stop' | 'skip';

export function checkOnReject(onReject: OnReject): void {
  if (onReject !== 'stop' && onReject !== 'skip')
    throw new InputError(`onReject must be 'stop' or 'skip', not ${quote(String(onReject))}`);
}

export interface PackingSummary
  extends Pick<PackingDocument, 'density' | 'minDensity' | 'breakingArea' | 'checkedAgainst'> {
  readonly container: Size;
  readonly offered: number;
  readonly placed: number;
}

/** How many squares the referee remembers when a stream's placements are not kept. */
export const STREAM_REFEREE_MEMORY = 100_000;

export function describeChecks(checkedAgainst: number): string {
  return `the referee checked each square against the walls and the first ${checkedAgainst.toLocaleString('en')} squares only`;
}

/** Runs an algorithm with a referee, which checks every side and every placement. */
export class Packer {
  private readonly referee: Referee;
  private readonly isDynamic: boolean;
  private offerCount = 0;
  private minDensity = Infinity;
  private breakingArea: number | undefined;

  constructor(
    readonly algorithm: OnlineAlgorithm,
    container: Container | number,
    private readonly refereeMemory: number = Infinity,
  ) {
    if (typeof algorithm?.place !== 'function')
      throw new InputError('expected an algorithm with place(side), such as createAlgorithm gives');
    this.referee = new Referee(toContainer(container), refereeMemory);
    this.isDynamic = container === 'dynamic';
  }

  /** The number of sides answered so far, and so the index of the next. */
  get offered(): number {
    return this.offerCount;
  }

  /** Takes one side; rectangles need `Atlas`. Returns null for a rejection, and throws an `InputError` for a bad side. */
  offer(side: number): Placement | null {
    const { referee } = this;
    referee.checkSide(side);
    if (this.isDynamic && side > MAX_LENGTH) {
      throw new InputError(`side ${side} is too large: a container's side is ${MAX_LENGTH} at most`);
    }
    const placement = this.algorithm.place(side);
    if (placement) this.accept(placement.x, placement.y, side);
    else if (!this.isDynamic) this.breakingArea ??= breakingAreaOf(referee.area, side, referee.size);
    this.offerCount++;
    return placement;
  }

  summary(): PackingSummary {
    const { size, count, density } = this.referee;
    const minDensity = this.isDynamic ? Math.min(this.minDensity, density) : undefined;
    const { offered, breakingArea, refereeMemory } = this;
    const summary = { container: size, offered, placed: count, density, minDensity, breakingArea };
    return count > refereeMemory ? { ...summary, checkedAgainst: refereeMemory } : summary;
  }

  private accept(x: number, y: number, side: number): void {
    const index = this.offerCount;
    const refusal = this.referee.place(index, x, y, side);
    if (refusal) {
      const reason = describeRefusal({ index, x, y, side }, refusal);
      // Sides that differ too much in size are an input error. Any other refusal is a bug in the algorithm.
      throw refusal.kind === 'outgrown'
        ? new InputError(reason)
        : new Error(`the algorithm moved illegally: ${reason}`);
    }
    if (this.isDynamic) this.minDensity = Math.min(this.minDensity, this.referee.density);
  }
}

export function documentOfPacking(
  { container, density, minDensity, breakingArea, checkedAgainst }: PackingSummary,
  squares: readonly PlacedSquare[],
  rejected: readonly RejectedSquare[],
): PackingDocument {
  return {
    format: DOCUMENT_FORMAT,
    kind: 'packing',
    container,
    squares,
    rejected,
    density,
    minDensity,
    breakingArea,
    checkedAgainst,
  };
}

/** Packs a whole sequence in one call. */
export function packSides(
  algorithm: OnlineAlgorithm,
  container: Container | number,
  sides: Iterable<number>,
  onReject: OnReject = 'stop',
): PackingDocument {
  checkOnReject(onReject);
  const packer = new Packer(algorithm, container);
  const squares: PlacedSquare[] = [];
  const rejected: RejectedSquare[] = [];
  try {
    for (const side of sides) {
      const index = packer.offered;
      const placement = packer.offer(side);
      if (placement) squares.push({ index, ...placement, side });
      else rejected.push({ index, side });
      if (!placement && onReject === 'stop') break;
    }
  } catch (error) {
    throw locate(error, `square ${packer.offered}`);
  }
  return documentOfPacking(packer.summary(), squares, rejected);
}
