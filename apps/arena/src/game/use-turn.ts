import type { GameState, Position, Square } from '@squarena/core';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { EMPTY, from, type ObservableInput, switchMap } from 'rxjs';
import type { Mark } from '../board/scene.ts';
import { type Latest, useLatest } from '../ui/use-latest.ts';
import { type Ask, useQuestion } from '../ui/use-question.tsx';
import { type Aim, useAim } from './use-aim.ts';
import type { Seat } from './use-seat.ts';

export interface Hint {
  readonly text: string;
  /** The ghost moves there. */
  readonly position?: Position;
  /** The sides to offer. */
  readonly sides?: readonly number[];
  /** The list to think about. */
  readonly list?: readonly number[];
  readonly marks?: readonly Mark[];
  /** What a second request shows. */
  readonly next?: Hint;
}

/** What a page knows and may do in a game under way. */
export interface Turn extends Aim {
  readonly state: GameState;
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
  state: GameState,
  seat: Seat,
  findHint: () => ObservableInput<Hint>,
  findWarning?: (square: Square) => string | undefined,
): Turn {
  const question = useQuestion();
  function place(square: Square): void {
    const send = (): void => seat.send({ x: square.x, y: square.y });
    const warning = findWarning?.(square);
    if (warning) question.ask(warning, 'Place it anyway', send);
    else send();
  }
  const aim = useAim(seat.isMyTurn && state.offer ? state : undefined, place);

  const [lastRequest, setRequest] = useState<{ state: GameState }>();
  const request = lastRequest?.state === state ? lastRequest : undefined;
  const found = useLatest(() => (request ? from(seat.practise()).pipe(switchMap(findHint)) : EMPTY), [request]);
  /** The hint whose second step was asked for. */
  const [pursued, setPursued] = useState<{ hint: Hint }>();
  const value = pursued && pursued.hint === found.value ? pursued.hint.next : found.value;
  useEffect(() => value?.position && aim.moveTo(value.position), [value, pursued]);
  const askForHint = (): void => (found.value?.next ? setPursued({ hint: found.value }) : setRequest({ state }));
  return { ...aim, ...question, state, seat, place, hint: request && { ...found, value }, askForHint };
}
