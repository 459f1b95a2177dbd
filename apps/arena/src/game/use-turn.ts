import type { Position, Square } from '@squarena/core';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { EMPTY, from, type ObservableInput, switchMap, tap } from 'rxjs';
import type { Mark } from '../board/scene.ts';
import { type Latest, useLatest } from '../ui/use-latest.ts';
import { type Ask, useQuestion } from '../ui/use-question.tsx';
import type { GameProps } from './game-props.ts';
import { type Aim, useAim } from './use-aim.ts';
import { type Seat, useSeat } from './use-seat.ts';

export interface Hint {
  readonly text: string;
  /** The ghost moves there. */
  readonly position?: Position;
  /** The side to offer. */
  readonly side?: number;
  readonly marks?: readonly Mark[];
}

/** What a page knows and may do in a game under way. */
export interface Turn extends Aim {
  readonly seat: Seat;
  /** Undefined until a hint is asked for in this turn. */
  readonly hint?: Latest<Hint>;
  readonly dialog: JSX.Element | null;
  readonly ask: Ask;
  askForHint(): void;
  place(square: Square): void;
}

/** If `findWarning` gives a text for a move, the player is asked before that move is sent. */
export function useTurn(
  { view, ticket }: GameProps,
  findHint: () => ObservableInput<Hint>,
  findWarning?: (square: Square) => string | undefined,
): Turn {
  const number = view.events.length;
  const seat = useSeat(view, ticket);
  const question = useQuestion();
  function place(square: Square): void {
    const send = (): void => seat.send({ x: square.x, y: square.y });
    const warning = findWarning?.(square);
    if (warning) question.ask(warning, 'Place it anyway', send);
    else send();
  }
  const aim = useAim(view.state, seat.isMyTurn && view.state.offer ? number : null, place);

  const [lastRequest, setRequest] = useState<{ number: number }>();
  const request = lastRequest?.number === number ? lastRequest : undefined;
  const hint = useLatest(() => {
    if (!request) return EMPTY;
    return from(seat.practise()).pipe(
      switchMap(findHint),
      tap(({ position }) => position && aim.moveTo(position)),
    );
  }, [request]);
  return { ...aim, ...question, seat, place, hint: request && hint, askForHint: () => setRequest({ number }) };
}
