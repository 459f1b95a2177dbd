/*
 * M. M. Paulhus, "An Algorithm for Packing Squares" (1998): his three problems, packed by his two rules.
 * A report's ε is proved: all pieces of the endless series fit into the container and a strip of area ε.
 *
 * Unlike the paper, a fit is accepted only when proved (bounded-length.ts), the lemma for the tail is corrected
 * (tail.ts), and the strip is packed by a search (strip.ts).
 */
import {
  BoxPacking,
  boundsOfBox,
  type FreeBox,
  findByName,
  freeBox,
  InputError,
  type Rectangle,
  type Size,
} from '@squarena/core';
import { type BoundedLength, ProvingRuler, reciprocalOf } from './bounded-length.ts';
import { decodeCheckpoint, encodeCheckpoint, type RunState } from './checkpoint.ts';
import { type ReciprocalProblem, SERIES, type Series } from './problems.ts';
import { packStrip, type Strip } from './strip.ts';
import { tailStartOf } from './tail.ts';

export interface ReciprocalOptions {
  readonly problem: ReciprocalProblem;
  /** How many pieces to place. */
  readonly count: number;
  /** Keeps 1/9 before 1/11 among the odd squares, which then stop at 1/33. */
  readonly plainOrder?: boolean;
}

/** Pieces are named by n: the square 1/n, or the rectangle 1/n × 1/(n + 1). */
export interface ReciprocalReport {
  readonly problem: ReciprocalProblem;
  readonly container: Size;
  readonly placed: number;
  /** The piece that no box held, if the run ended so. */
  readonly stoppedAt?: number;
  /** Whether a fit was ever too close to settle, and so was refused. ε holds either way. */
  readonly refusedInDoubt: boolean;
  /** The widest free box. */
  readonly largestBox: Rectangle;
  /** This piece and all after it fit into the largest box. */
  readonly tailFrom: number;
  /** The strip that takes the pieces that are neither placed nor in the tail. */
  readonly strip: Strip;
  /** The strip's area. */
  readonly epsilon: number;
  /** ε ≤ 1 / `inverseEpsilon`, a whole number found without rounding. */
  readonly inverseEpsilon: number;
}

/** Memory grows with the count to the power 2/3. */
export const MAX_RECIPROCAL_COUNT = 4_000_000_000;
/** Even a short run keeps boxes as narrow as 1 over this, so that it has a largest box to report. */
const ALWAYS_KEPT = 1000;

/** A run that keeps only its free boxes, and can be advanced in steps, saved and resumed. */
export class ReciprocalRun {
  private readonly options: Required<ReciprocalOptions>;
  private readonly series: Series;
  private readonly swapsNineAndEleven: boolean;
  private readonly ruler = new ProvingRuler();
  private readonly packing: BoxPacking<BoundedLength>;
  private placedCount = 0;
  private stoppedAt: number | undefined;

  /** Starts anew, or from the `checkpoint` of a run with the same options. */
  constructor({ problem, count, plainOrder = false }: ReciprocalOptions, checkpoint?: Uint8Array) {
    const names = Object.keys(SERIES).map((name) => ({ name }));
    findByName(names, problem, 'problem');
    if (!Number.isInteger(count) || count < 1 || count > MAX_RECIPROCAL_COUNT) {
      throw new InputError(`the count must be a whole number from 1 to ${MAX_RECIPROCAL_COUNT}, not ${count}`);
    }
    this.options = { problem, count, plainOrder: plainOrder && problem === 'odd' };
    this.series = SERIES[problem];
    this.swapsNineAndEleven = problem === 'odd' && !plainOrder;
    const { first, step, skew } = this.series;
    const narrowest = reciprocalOf(Math.max(ALWAYS_KEPT, first + step * (count - 1) + skew));
    const boxes = checkpoint ? this.restore(decodeCheckpoint(checkpoint)) : [this.wholeContainer()];
    this.packing = new BoxPacking(this.ruler, narrowest, boxes);
  }

  get placed(): number {
    return this.placedCount;
  }

  get isFinished(): boolean {
    return this.placedCount === this.options.count || this.stoppedAt !== undefined;
  }

  /** Places up to `steps` more pieces. */
  advance(steps: number, onPlaced?: (n: number, bounds: Rectangle) => void): void {
    const { packing } = this;
    const { skew } = this.series;
    const end = Math.min(this.options.count, this.placedCount + steps);
    for (; this.placedCount < end; this.placedCount++) {
      const n = this.pieceAt(this.placedCount);
      const long = reciprocalOf(n);
      const short = skew === 0 ? long : reciprocalOf(n + skew);
      const box = packing.place(short, long);
      if (!box) {
        this.stoppedAt = n;
        return;
      }
      onPlaced?.(n, packing.boundsOfPiece(box, short, long));
    }
  }

  /** What the pieces placed so far prove. */
  report(): ReciprocalReport {
    const { ruler, series, placedCount: placed } = this;
    const { width, height } = boundsOfBox(ruler, this.wholeContainer());
    const box = this.packing.boxes().at(-1)!;
    // 1/11 may come before 1/9, so the largest piece left is not always the next one. The strip then has room for 1/11
    // to spare.
    const next = Math.min(this.pieceAt(placed), this.pieceAt(placed + 1));
    const tailFrom = tailStartOf(series, box);
    const { strip, inverseArea } = packStrip(series, next, tailFrom);
    return {
      problem: this.options.problem,
      container: { width, height },
      placed,
      stoppedAt: this.stoppedAt,
      refusedInDoubt: ruler.refusedInDoubt,
      largestBox: boundsOfBox(ruler, box),
      tailFrom,
      strip,
      epsilon: strip.length * strip.width,
      inverseEpsilon: inverseArea,
    };
  }

  checkpoint(): Uint8Array {
    const { options, placedCount: placed, ruler, packing } = this;
    return encodeCheckpoint({ ...options, placed, refusedInDoubt: ruler.refusedInDoubt, boxes: packing.boxes() });
  }

  private pieceAt(index: number): number {
    const n = this.series.first + this.series.step * index;
    return this.swapsNineAndEleven && (n === 9 || n === 11) ? 9 + 11 - n : n;
  }

  private wholeContainer(): FreeBox<BoundedLength> {
    const { ruler } = this;
    const { widthDenominator, height } = this.series;
    const width = reciprocalOf(widthDenominator);
    return freeBox(ruler, width, height, ruler.toNumber(width), ruler.toNumber(height));
  }

  private restore(state: RunState): RunState['boxes'] {
    // The count matters too: boxes that the saved run had no use for are gone.
    const [saved, wanted] = [state, this.options].map(describeRun);
    if (saved !== wanted) throw new InputError(`the checkpoint belongs to a run of ${saved}, not of ${wanted}`);
    this.placedCount = state.placed;
    this.ruler.refusedInDoubt = state.refusedInDoubt;
    return state.boxes;
  }
}

function describeRun({ problem, count, plainOrder }: ReciprocalOptions): string {
  return `${count} ${problem === 'odd' ? 'odd squares' : problem}${plainOrder ? ' in plain order' : ''}`;
}
