import { type GameInfo, type GameView, type Move, type SeatName, whoseTurn } from '@squarena/client';
import { useRef, useState } from 'preact/hooks';
import { link } from '../host/link.ts';
import type { KeptTicket } from '../player/memory.ts';
import { hasStarLeft, noteHelp, readProgress } from '../player/progress.ts';
import { type Landing, useHostedLanding } from './use-landing.ts';

/** What a page may do in a game. It only asks; the host decides. A spectator may do nothing. */
export interface Seat {
  /** A spectator has none. */
  readonly name?: SeatName;
  readonly isMyTurn: boolean;
  /** Whether the seat that has the turn is still empty. */
  readonly awaitsOpponent?: boolean;
  readonly landing?: Landing;
  /** What a hint or an undo would cost. The player is asked before paying it. */
  readonly priceOfHelp?: string;
  /** Whether hints and undo are on offer. The first use makes the game practice. */
  readonly mayPractise: boolean;
  readonly canUndo: boolean;
  /** Why the last move of this turn was refused. */
  readonly error?: Error;
  send(move: Move): void;
  resign(): void;
  undo?(): void;
  /** Call it before a hint. It resolves once the game is practice, and a level remembers the help. */
  practise(): Promise<unknown>;
}

export function useSeat(view: GameView, ticket?: KeptTicket): Seat {
  const { state, info, events } = view;
  const number = events.length;
  const sentNumber = useRef(-1);
  const [refusal, setRefusal] = useState<{ number: number; error: Error }>();
  const isMyTurn = ticket !== undefined && whoseTurn(state) === ticket.seat;
  const isAlone = info.placer?.kind === 'built-in' || info.offerer?.kind === 'built-in';
  const mayPractise = isAlone && ticket !== undefined && (ticket.seat === 'placer' || state.game === 'grid');
  // A square that was on offer from the start is not the offerer's to take back.
  const fixed = (state.given ?? 0) + (ticket?.seat === 'offerer' && info.grid?.offer ? 1 : 0);
  const canUndo = mayPractise && isMyTurn && state.squares.length > fixed;
  const key = { gameId: info.id, token: ticket?.token ?? '' };

  function send(move: Move, before?: Promise<unknown>): void {
    if (!ticket || !(isMyTurn || 'forfeit' in move) || sentNumber.current === number) return;
    sentNumber.current = number;
    Promise.resolve(before)
      .then(() => link.request('game:move', { ...key, number, move }))
      .catch((error: Error) => {
        sentNumber.current = -1;
        setRefusal({ number, error });
      });
  }

  const makePractice = async (): Promise<unknown> => info.practice || link.request('game:practice', key);
  function practise(): Promise<unknown> {
    if (info.level) noteHelp(info.level);
    return makePractice();
  }
  const givingUp: Move = !isMyTurn
    ? { forfeit: `the ${ticket?.seat === 'offerer' ? 'adversary' : 'placer'} left the game` }
    : state.offer
      ? { resign: true }
      : { stop: true };
  return {
    name: ticket?.seat,
    isMyTurn,
    awaitsOpponent: !info[state.offer ? 'placer' : 'offerer'],
    landing: useHostedLanding(view),
    priceOfHelp: namePriceOfHelp(info),
    mayPractise,
    canUndo,
    error: refusal?.number === number ? refusal.error : undefined,
    send,
    resign: () => send(givingUp),
    undo: () => canUndo && send({ undo: true }, makePractice()),
    practise,
  };
}

function namePriceOfHelp({ board, level, practice }: GameInfo): string | undefined {
  if (board !== null) return 'With help this game becomes practice, and no longer counts.';
  if (!level || practice || !hasStarLeft(readProgress(), level)) return undefined;
  return 'With help this game earns no star. After a hint, the level’s star waits until tomorrow.';
}
