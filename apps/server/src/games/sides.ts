import { LIMITS, type SeatName } from '@squarena/client';
import {
  type GameSetup,
  type GameState,
  hasRoomFor,
  type Offer,
  type Reply,
  survivalSource,
  TimeBank,
  type Verdict,
} from '@squarena/core';
import { map, type Observable, of, Subject } from 'rxjs';
import type { GameRecord } from './record.ts';
import type { Thinker } from './thinker.ts';

/** The source and the player of a hosted game: built-ins, or whatever a seat's holder sends. */
export class Sides {
  readonly offers = new Subject<number | Verdict>();
  readonly replies = new Subject<Reply>();
  readonly banks: Record<SeatName, TimeBank>;

  constructor(
    private readonly game: () => GameRecord,
    private readonly thinker: Thinker,
    /** The adversary's, as of its last offer. */
    public memory: unknown,
  ) {
    const { placer, offerer } = game().seats;
    this.banks = { placer: new TimeBank(placer.bankMs), offerer: new TimeBank(offerer.bankMs) };
  }

  get setup(): GameSetup {
    const { game, container, budget, algorithm } = this.game().settings;
    return {
      game,
      container,
      budget,
      source: { next: (state) => this.nextOffer(state) },
      player: (offer, state) => this.nextReply(offer, state),
      onIllegalMove: algorithm === undefined ? 'retry' : 'forfeit',
    };
  }

  private nextOffer(state: GameState): Observable<number | Verdict> {
    const { settings } = this.game();
    if (state.squares.length >= LIMITS.squaresInGame)
      return of({ reason: `a game holds ${LIMITS.squaresInGame} squares at most` });
    if (settings.mode === 'survival') return of(survivalSource(settings.seed!).next(state));
    if (settings.adversary === undefined)
      return this.onTheClock('offerer', this.offers, { reason: "the offerer's time bank ran out" });
    return this.thinker.ask({ settings, state, memory: this.memory }).pipe(
      map(({ next, memory }) => {
        this.memory = memory;
        return next!;
      }),
    );
  }

  private nextReply({ index, side }: Offer, state: GameState): Observable<Reply> {
    const { settings } = this.game();
    if (state.container !== 'dynamic' && !hasRoomFor(side, state.container, state.squares))
      return of({ resign: true, reason: `no legal position is left for square ${index}` });
    if (settings.algorithm === undefined)
      return this.onTheClock('placer', this.replies, { forfeit: `the time bank ran out at square ${index}` });
    return this.thinker
      .ask({ settings, state })
      .pipe(
        map(({ placement }) => placement ?? { resign: true, reason: `the algorithm has no place for square ${index}` }),
      );
  }

  private onTheClock<Answer>(seat: SeatName, answers: Observable<Answer>, instead: Answer): Observable<Answer> {
    return this.game().seats[seat].taker?.kind === 'bot' ? this.banks[seat].time(answers, instead) : answers;
  }
}
