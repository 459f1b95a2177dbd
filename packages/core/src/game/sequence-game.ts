import type { Placement } from '../algorithm.ts';
import type { NumberedSquare } from '../geometry.ts';
import {
  breakingAreaOf,
  DOCUMENT_FORMAT,
  type PackingDocument,
  type PlacedSquare,
  type RejectedSquare,
} from '../packing/document.ts';
import { Referee } from '../referee/referee.ts';
import { describeRefusal } from '../referee/refusal.ts';
import type { EndEvent } from './events.ts';
import type { Reply } from './player.ts';
import { forfeitBy, replyMove } from './rules.ts';
import { type Awaitable, type Opening, type Placer, type Placing, whenReady } from './seats.ts';

/**
 * A refereed game whose sides are given one by one. Unlike `playGame` it makes no events and no states, so it suits
 * long sequences and searches.
 */
export class SequenceGame {
  readonly placing: Placing;
  /** Set once a square has ended the game. */
  ending: EndEvent | null = null;
  /** The move that the referee refused. */
  illegal: NumberedSquare | undefined;
  private readonly referee: Referee;
  private readonly squares: PlacedSquare[] = [];
  private rejected: RejectedSquare | undefined;
  private offered = 0;
  private minDensity = Infinity;

  /** With a `memory` of n, the referee and the document keep only the first n squares. */
  constructor(
    placer: Placer,
    private readonly opening: Omit<Opening, 'game'>,
    private readonly memory: number = Infinity,
  ) {
    this.referee = new Referee(opening.container, memory);
    this.placing = placer.start({ game: 'survival', ...opening });
  }

  get density(): number {
    return this.referee.density;
  }

  /** Says why a side cannot be offered on this board. */
  findSideFault(side: number): string | null {
    try {
      this.referee.checkSide(side);
      return null;
    } catch (error) {
      return (error as Error).message;
    }
  }

  /** Gives null for a square that is not placed. */
  offer(side: number): Awaitable<Placement | null> {
    // A placer may spread its squares so far that the next side is too small for its container.
    const forfeit = this.findSideFault(side);
    if (forfeit !== null) return this.judge({ forfeit }, side);
    return whenReady(this.placing.place(side), (reply) => this.judge(reply, side));
  }

  /** Tells the placer that the game is over. */
  end(): void {
    this.ending ??= { type: 'end', outcome: 'finished', reason: 'the sequence has ended' };
    this.placing.end?.(this.ending);
  }

  document(): PackingDocument {
    const { referee, squares, rejected, ending, illegal } = this;
    const isDynamic = this.opening.container === 'dynamic';
    return {
      format: DOCUMENT_FORMAT,
      kind: 'packing',
      container: referee.size,
      squares,
      rejected: rejected ? [rejected] : [],
      density: referee.density,
      minDensity: isDynamic ? Math.min(this.minDensity, referee.density) : undefined,
      breakingArea: rejected && !isDynamic ? breakingAreaOf(referee.area, rejected.side, referee.size) : undefined,
      ...(ending?.outcome === 'forfeit' && { outcome: ending.outcome, reason: ending.reason, illegal }),
    };
  }

  private judge(reply: Reply, side: number): Placement | null {
    const index = this.offered++;
    const move = replyMove(reply, { index, side });
    if (move.type !== 'place') return this.reject({ index, side }, move);
    const square = { index, ...move.at, side };
    const refusal = this.referee.place(index, square.x, square.y, side);
    if (refusal) {
      if (refusal.kind !== 'not-finite') this.illegal = { index, x: square.x, y: square.y, side };
      return this.reject({ index, side }, forfeitBy({ reason: describeRefusal(square, refusal) }));
    }
    if (this.squares.length < this.memory) this.squares.push(square);
    if (this.opening.container === 'dynamic') this.minDensity = Math.min(this.minDensity, this.referee.density);
    return move.at;
  }

  private reject(square: RejectedSquare, ending: EndEvent): null {
    if (ending.outcome === 'resigned' && this.opening.onReject === 'skip') return null;
    this.rejected = square;
    this.ending = ending;
    return null;
  }
}
