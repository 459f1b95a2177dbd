import { countPurse, findLargestFit, listAffordable, type Position } from '@squarena/core';
import { findMode } from '@squarena/host';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { EMPTY, from, switchMap, tap } from 'rxjs';
import { GameHeader } from '../game/game-header.tsx';
import type { GameProps } from '../game/game-page.tsx';
import { useHelp } from '../game/use-help.tsx';
import { useSeat } from '../game/use-seat.ts';
import { ActionButton } from '../ui/buttons.tsx';
import { Problem } from '../ui/notices.tsx';
import { useLatest } from '../ui/use-latest.ts';
import { counted, either } from '../ui/words.ts';
import { CellForm } from './cell-form.tsx';
import { describeSquare, nameCell } from './cells.ts';
import { GridBoard } from './grid-board.tsx';
import { findPuzzle } from './puzzle.ts';
import { type Advice, findAdvice } from './solver.ts';
import { Threat } from './threat.tsx';
import { useAim } from './use-aim.ts';
import { useLanding } from './use-landing.ts';

/** A grid game under way, for either seat and for spectators. */
export function GridGame({ view, ticket }: GameProps): JSX.Element {
  const { state, info } = view;
  const { container, squares, offer, given = 0 } = state;
  const turn = view.events.length;
  const seat = useSeat(view, ticket);
  const place = ({ x, y }: Position): void => seat.send({ x, y });
  const { ghost, positions, input, moveTo } = useAim(state, turn, seat.isMyTurn ? offer?.side : undefined, place);

  const [hintedTurn, setHintedTurn] = useState(-1);
  const isHinted = hintedTurn === turn;
  const hint = useLatest(
    () =>
      isHinted
        ? from(seat.practise()).pipe(
            switchMap(() => findAdvice(state)),
            tap(({ positions: [best] }) => best && moveTo(best)),
          )
        : EMPTY,
    [isHinted],
  );
  const advice = isHinted ? hint.value : undefined;
  const help = useHelp(seat, info, () => setHintedTurn(turn));

  const landing = useLanding(view);
  const largestFit = findLargestFit({ container, squares: ghost ? [...squares, ghost] : squares });
  const safe = offer ? advice?.positions.map((position) => ({ ...position, side: offer.side })) : [];
  const isOfferer = ticket?.seat === 'offerer';
  const last = squares.length > given ? squares.at(-1) : undefined;
  const isWaiting = !info[offer ? 'placer' : 'offerer'];
  const prompt = seat.isMyTurn
    ? offer
      ? `Place this ${offer.side} × ${offer.side} square`
      : 'Choose the next square'
    : isWaiting
      ? 'Waiting for an opponent…'
      : offer
        ? `A ${offer.side} × ${offer.side} square is being placed…`
        : 'The adversary is choosing…';

  return (
    <main class="play" onKeyDown={(event) => isShortcut(event) && help.press(event) && event.preventDefault()}>
      <GameHeader info={info} ticket={ticket} />
      <p class="goal">{findMode(info.mode).words.goal(info, ticket?.seat)}</p>
      <Threat
        state={state}
        room={largestFit.side}
        isOwnPurse={isOfferer}
        awards={findPuzzle(info)?.awards}
        offering={
          isOfferer
            ? { isMyTurn: seat.isMyTurn, advised: advice?.side, offer: (side) => seat.send({ side }) }
            : undefined
        }
      />
      <GridBoard
        scene={{ size: state.size.width, squares, given, landing, ghost, largestFit, safe }}
        label={ticket?.seat === 'placer' ? 'The board. Arrow keys move the square, and Enter places it.' : 'The board'}
        input={ticket?.seat === 'placer' ? input : undefined}
      />
      <section class="actions">
        <div class="turn">
          <p role="status">
            {last && <span class="spoken">Placed: {describeSquare(last)}. </span>}
            <small>
              Move {squares.length - given + 1}{' '}
              {landing === 'snug' && !isOfferer && <em key={squares.length}>Snug fit!</em>}
            </small>{' '}
            <b>{prompt}</b>
            <span class="spoken">
              . The purse has {counted(countPurse(state), 'cell')}, enough for{' '}
              {either(listAffordable(state)) || 'nothing more'}.
            </span>
          </p>
          {ticket?.seat === 'placer' && (
            <ActionButton kind="primary" isWaiting={!ghost} onPress={() => place(ghost!)}>
              Place
            </ActionButton>
          )}
        </div>
        <p class="spoken" aria-live="polite">
          {ghost && `Held on ${nameCell(ghost)}. That leaves room for side ${largestFit.side}.`}
        </p>
        <Problem error={seat.error ?? (isHinted ? hint.error : undefined)} />
        <p class="hint" aria-live="polite">
          {advice ? describeAdvice(advice) : isHinted && !hint.error && 'Thinking…'}
        </p>
        {ticket && help.buttons}
        <CellForm state={state} positions={positions} onPlace={ticket?.seat === 'placer' ? place : undefined} />
      </section>
    </main>
  );
}

function isShortcut({ target, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  return !(target instanceof HTMLInputElement || ctrlKey || metaKey || altKey);
}

function describeAdvice({ positions: [best], side }: Advice): string {
  if (best) return `The green cells are safe, such as the square on ${nameCell(best)}.`;
  return side ? `Side ${side} wins.` : 'No move wins from here. Undo, and look for a better one before.';
}
