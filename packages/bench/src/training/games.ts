// The games of an environment. Each stops at the learner's turn, and has every move judged by the referee.
import {
  applyEvent,
  type Container,
  createReferee,
  decide,
  documentOfGame,
  findForcedEnd,
  forfeitBy,
  type GameMove,
  type GameState,
  listAffordable,
  offerMove,
  type PackingDocument,
  type Referee,
  type Reply,
  replyMove,
  SequenceGame,
  type Source,
  type Square,
  type StartEvent,
  startEvent,
} from '@squarena/core';
import { choosePerfectPosition } from '@squarena/grid';
import { type Measure, resultOf } from '../measures.ts';
import { toRunResult } from '../play/run.ts';
import type { RunResult } from '../play/run-result.ts';

export interface TrainingGame {
  readonly start: Omit<StartEvent, 'type'>;
  readonly isOver: boolean;
  /** The side that the learner must place. It is 0 for a learner that offers. */
  readonly side: number;
  /** For a learner that offers, the sides that it may choose. */
  readonly sides?: readonly number[];
  /** What the rewards so far add up to. */
  readonly progress: number;
  /** Makes the learner's move, and the opponent's answer. Returns the square that they have placed, if any. */
  play(move: Reply | number): Square | undefined;
  document(): PackingDocument;
  /** The result of a game that is over. */
  score(): number;
}

/** A result as `bench` counts it. A sequence that was placed whole has no breaking area, and counts as 1. */
export function scoreRun({ measures, forfeit }: RunResult, measure: Measure): number {
  return resultOf({ run: 0, placed: 0, seconds: 0, ...measures, forfeit }, measure) ?? 1;
}

export class SequenceTraining implements TrainingGame {
  readonly start: Omit<StartEvent, 'type'>;
  side = 0;
  private readonly game: SequenceGame;
  private reply: Reply = { resign: true };

  constructor(
    container: Container,
    private readonly rest: Iterator<number>,
    private readonly measure: Measure,
  ) {
    this.start = { game: 'survival', container };
    this.game = new SequenceGame({ start: () => ({ place: () => this.reply }) }, { container, seed: 0 });
    this.draw();
  }

  get isOver(): boolean {
    return this.game.ending !== null;
  }

  get progress(): number {
    return this.game.density;
  }

  play(move: Reply | number): Square | undefined {
    const { side } = this;
    this.reply = move as Reply;
    if (!this.game.offer(side) || !('x' in this.reply)) return undefined;
    this.draw();
    return { x: this.reply.x, y: this.reply.y, side };
  }

  document(): PackingDocument {
    return this.game.document();
  }

  score(): number {
    return scoreRun(toRunResult(this.document(), 0), this.measure);
  }

  private draw(): void {
    const { done, value } = this.rest.next();
    if (done) this.game.end();
    else this.side = value;
  }
}

/** Without an `adversary`, the learner offers, and the solver of the grid game places. */
export class DuelTraining implements TrainingGame {
  private state: GameState;
  private readonly referee: Referee;

  constructor(
    readonly start: Omit<StartEvent, 'type'>,
    private readonly adversary: Source | null,
    private readonly scoreEnd: (end: GameState) => number,
  ) {
    this.state = applyEvent(null, startEvent(start));
    this.referee = createReferee(this.state);
    this.answer();
  }

  get isOver(): boolean {
    return this.state.end !== null;
  }

  get side(): number {
    return this.state.offer?.side ?? 0;
  }

  get sides(): readonly number[] | undefined {
    return this.adversary ? undefined : listAffordable(this.state);
  }

  get progress(): number {
    const { game, density, minDensity } = this.state;
    if (!this.adversary) return this.isOver ? this.score() : 0;
    return game === 'growth' ? (minDensity ?? 0) : density;
  }

  play(move: Reply | number): Square | undefined {
    const count = this.state.squares.length;
    this.apply(typeof move === 'number' ? offerMove(move) : replyMove(move, this.state.offer!));
    this.answer();
    return this.state.squares[count];
  }

  document(): PackingDocument {
    return documentOfGame(this.state);
  }

  score(): number {
    return this.scoreEnd(this.state);
  }

  /** Plays on until the learner has the turn. */
  private answer(): void {
    const { adversary } = this;
    for (let { state } = this; !state.end; { state } = this) {
      const end = state.game === 'grid' ? findForcedEnd(state) : null;
      if (!end && (state.offer !== null) === (adversary !== null)) return;
      this.apply(
        end ?? (adversary ? offerMove(adversary.next(state)) : { type: 'place', at: choosePerfectPosition(state)! }),
      );
    }
  }

  private apply(move: GameMove): void {
    const decision = decide(this.state, move, this.referee);
    const event = 'event' in decision ? decision.event : forfeitBy(decision);
    if (event.type === 'placed')
      this.referee.place(event.square.index, event.square.x, event.square.y, event.square.side);
    this.state = applyEvent(this.state, event);
  }
}
