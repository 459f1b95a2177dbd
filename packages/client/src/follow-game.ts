import { applyEvent, type GameEvent, type GameState } from '@squarena/core';
import {
  concatMap,
  defer,
  filter,
  interval,
  map,
  merge,
  type Observable,
  of,
  startWith,
  switchMap,
  takeWhile,
} from 'rxjs';
import type { HostLink } from './host-link.ts';
import type { GameInfo, GameNews, GameUpdate } from './protocol/answers.ts';

/** A hosted game as it stands. */
export interface GameView {
  readonly info: GameInfo;
  readonly revision: number;
  /** All events so far. Their count is the `number` of the next move. */
  readonly events: readonly GameEvent[];
  /** The events since the last view. */
  readonly news: readonly GameEvent[];
  readonly state: GameState;
}

/** A lost update shows as a gap before the next one. If no update follows, this regular check finds the loss. */
const CHECK_EVERY_MS = 10_000;

/** Emits a view now and after each change, until the game ends. Missed updates are read from the game's log. */
export function followGame(link: HostLink, gameId: string): Observable<GameView> {
  // A dropped connection has lost its subscriptions. The request waits until it is back.
  const checks = link.status.pipe(
    switchMap((status) => (status === 'connected' ? interval(CHECK_EVERY_MS).pipe(startWith(0)) : of(0))),
    map(() => null),
  );
  return defer(() => {
    let view: GameView | undefined;
    async function advance(update: GameUpdate | null): Promise<GameView | null> {
      const known = view?.revision ?? 0;
      if (update && update.revision <= known) return null;
      const from = view?.events.length ?? 0;
      const news = update?.from === from ? update : await subscribe(link, gameId, from);
      if (news.revision <= known) return null;
      view = extend(view, news);
      return view;
    }
    return merge(link.updates(gameId), checks).pipe(
      concatMap(advance),
      filter((next) => next !== null),
      takeWhile(({ state }) => !state.end, true),
    );
  });
}

/** Joins the game's subscribers, and reads its log to the end. */
async function subscribe(link: HostLink, gameId: string, from: number): Promise<GameNews> {
  const events: GameEvent[] = [];
  for (;;) {
    const page = await link.request('game:subscribe', { gameId, from: from + events.length });
    events.push(...page.events);
    if (!page.more) return { ...page, events };
  }
}

function extend(view: GameView | undefined, { events: news, info, revision }: GameNews): GameView {
  const state = news.reduce<GameState | null>(applyEvent, view?.state ?? null)!;
  return { info, revision, news, events: [...(view?.events ?? []), ...news], state };
}
