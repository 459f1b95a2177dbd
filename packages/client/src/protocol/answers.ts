import type { Explanation, GameEvent, GameName, GridPosition, Outcome, PackingSummary, Region } from '@squarena/core';
import type { Refusal } from './errors.ts';
import type { SharedProgress } from './progress.ts';

export type SeatName = 'placer' | 'offerer';

export interface Participant {
  readonly name: string;
  /** A client says whether it is a person or a bot. Only the server can say `built-in`. */
  readonly kind: 'person' | 'bot' | 'built-in';
  /** Whether it plays without owning its name, so that anyone could have used it. */
  readonly guest?: true;
}

/** What anyone may know of a game. */
export interface GameInfo {
  readonly id: string;
  readonly mode: string;
  readonly game: GameName;
  readonly budget?: number;
  readonly epsilon?: number;
  readonly level?: string;
  /** For an ended game of two seats: the id that its rematch has, once a player has asked for one. */
  readonly rematchId?: string;
  /** Where a grid game started, and the side that was on offer then, if any. */
  readonly grid?: GridPosition & { readonly offer?: number };
  /** The UTC date of a daily game. */
  readonly day?: string;
  readonly practice: boolean;
  /** The leaderboard that it counts for; null when it is unranked. */
  readonly board: string | null;
  /** The seed is left out while knowing it would help in a ranked game. */
  readonly seed?: number;
  /** Null for a seat that nobody has taken yet. */
  readonly placer: Participant | null;
  readonly offerer: Participant | null;
  readonly squares: number;
  readonly density: number;
  readonly outcome: Outcome | null;
  /** Milliseconds since 1970. */
  readonly updatedAt: number;
}

export interface GameNews {
  readonly events: readonly GameEvent[];
  readonly info: GameInfo;
  /** Grows with each change of the game, even one that adds no event. */
  readonly revision: number;
}

export interface EventPage extends GameNews {
  /** Whether later events are there already. */
  readonly more: boolean;
}

/** Pushed as `game:update` to a game's subscribers. */
export interface GameUpdate extends GameNews {
  readonly gameId: string;
  /** The number of the first of `events`. */
  readonly from: number;
}

export interface StreamInfo extends PackingSummary {
  readonly name: string;
  readonly algorithm: string;
  readonly isDynamic: boolean;
  readonly ended: boolean;
  /** Tells streams of one name apart, and stays when a stream is sent again. It is no secret. Older servers lack it. */
  readonly id?: string;
  /** The stream waits for its owner, whose connection has dropped. */
  readonly ownerless?: true;
}

/** The right to move in a game. The token is a secret. */
export interface Ticket {
  readonly gameId: string;
  readonly token: string;
  readonly seat: SeatName;
}

export interface Standing extends Participant {
  readonly score: number;
  readonly squares: number;
  readonly outcome: Outcome;
  readonly gameId: string;
}

export interface ScoreCount {
  readonly score: number;
  readonly games: number;
}

/** A `Buffer` in Node, an `ArrayBuffer` in a browser. */
export type Bytes = Uint8Array | ArrayBuffer;

export interface BatchAnswer {
  /** x and y for each side that was answered, or NaN twice for a rejection. */
  readonly positions: Bytes;
  readonly explanations?: readonly (Explanation | null)[];
  /** The stream takes no more sides, because of a rejection or a `fault`. */
  readonly stopped: boolean;
  /** Why the side after the answered ones is not valid. */
  readonly fault?: string;
}

export interface Answers {
  /** `invitation` is the token of a match's other seat. */
  'game:create': Ticket & { readonly invitation?: string };
  'game:retry': Ticket;
  'game:rematch': Ticket;
  'game:practice': object;
  'name:claim': { readonly guest: boolean };
  'game:join': { readonly seat: SeatName };
  'game:move': { readonly duplicate: boolean; readonly timeBankMs?: number };
  'game:events': EventPage;
  'game:subscribe': EventPage;
  'game:unsubscribe': object;
  /** `keptSeconds` is how long the stream waits for its owner after a drop. Without it, it does not wait. */
  'stream:open': { readonly streamId: string; readonly keptSeconds?: number };
  'stream:resume': object;
  'stream:batch': BatchAnswer;
  'stream:close': { readonly summary: PackingSummary; readonly regions?: readonly Region[] };
  /** `squares` holds x, y and side of the placed squares from number `first` on. */
  'stream:watch': { readonly first: number; readonly squares: Bytes; readonly info: StreamInfo };
  lobby: {
    readonly live: readonly GameInfo[];
    readonly finished: readonly GameInfo[];
    readonly streams: readonly StreamInfo[];
    readonly today: string;
  };
  /** How many games had each score, from the lowest up. */
  histogram: { readonly counts: readonly ScoreCount[] };
  leaderboard: { readonly standings: readonly Standing[] };
  /** `now` is the server's time, in milliseconds since 1970. */
  'progress:read': { readonly progress: SharedProgress; readonly now: number };
  'progress:add': object;
  /** The ratings that players' results have moved, by the puzzle's id. */
  'puzzle:ratings': { readonly ratings: Readonly<Record<string, number>> };
}

export type Acknowledgement<Answer> = ({ readonly ok: true } & Answer) | Refusal;
