import {
  findLargestFit,
  type GameMove,
  type GameState,
  listAffordable,
  restOfGridGame,
  type Square,
} from '@squarena/core';
import type { Advice } from '@squarena/grid';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { EMPTY } from 'rxjs';
import { nameCell } from '../board/cells.ts';
import type { Mark } from '../board/scene.ts';
import { Table } from '../board/table.tsx';
import { useAim } from '../game/use-aim.ts';
import { CellForm } from '../grid/cell-form.tsx';
import { markLeftOver, markPositions, showPosition, withMarks } from '../grid/marks.ts';
import { Purchases } from '../grid/purchases.tsx';
import { askSolver } from '../grid/solver.ts';
import { Threat } from '../grid/threat.tsx';
import { useLoss } from '../grid/use-loss.tsx';
import { useSketch } from '../grid/use-sketch.tsx';
import { CopyLink } from '../ui/copy-link.tsx';
import { Problem } from '../ui/notices.tsx';
import { useLatest } from '../ui/use-latest.ts';
import { linkToPosition } from './line-code.ts';
import { type LineProps, MoveList, StepButtons } from './move-list.tsx';
import { describeAdvice } from './verdict.ts';

const KEYS = 'On the board, a digit sends that side, arrows and Enter place it, and [ and ] step back and on.';

interface Props extends LineProps {
  readonly onMove: (move: GameMove) => void;
  readonly onEdit: () => void;
}

/** One position with all that the solver knows of it. The reader moves for both seats. */
export function AnalysisBoard({ onMove, onEdit, ...moves }: Props): JSX.Element {
  const { line, step, onStep } = moves;
  const state = line[step]!;
  const { offer, given = 0 } = state;
  const game = restOfGridGame(state);
  const { value: advice, error } = useLatest(() => askSolver('advice', state), [state]);
  const place = ({ x, y }: Square): void => onMove({ type: 'place', at: { x, y } });
  const { ghost, aiming } = useAim(offer ? state : undefined, place);
  const sketch = useSketch(state, place);

  const [askedOf, setAskedOf] = useState<GameState>();
  const isAsking = askedOf === state;
  const loss = useLatest(() => (isAsking ? askSolver('loss', game) : EMPTY), [state, isAsking]);
  const why = useLoss(loss.value, given);

  const position = useMemo(() => showPosition(game, given, offer ? markLeftOver(game, [], offer.side) : []), [state]);
  const outcome = ghost && advice && judgeSquare(advice, ghost);
  const tone = outcome === undefined ? 'ink' : outcome === 'wins' ? 'safe' : 'danger';
  // An outline, since a tile would hide the marks under it.
  const inHand: Mark[] = ghost
    ? [{ kind: 'outline', id: `offer ${offer!.index}`, shape: ghost, tone, style: 'bold' }]
    : [];
  /** It counts the offers, so that the board takes the keys after each. */
  const [sent, setSent] = useState(0);
  function send(side: number): void {
    onMove({ type: 'offer', side });
    setSent(sent + 1);
  }
  function press(event: KeyboardEvent): boolean {
    const { key } = event;
    if (key === '[' || key === ']') onStep(step + (key === '[' ? -1 : 1));
    else if (!offer && listAffordable(state).includes(Number(key))) send(Number(key));
    else return aiming.press!(event);
    return true;
  }
  const { overlay } = sketch;
  const board = overlay
    ? { ...withMarks(position, overlay.marks), aiming: overlay.aiming, focusKey: 'sketch' }
    : (why?.board ?? {
        ...withMarks(position, [...inHand, ...(advice ? markPositions(advice) : [])]),
        label: `${position.label} ${KEYS}`,
        aiming: { ...aiming, press },
        focusKey: sent,
      });
  const [headline, detail] = advice ? describeAdvice(advice, state) : [error ? 'Undecided' : 'Thinking…', ''];
  const offering = {
    isMyTurn: !offer,
    advised: advice?.sides,
    offer: send,
  };

  const head = (
    <>
      <header class="stepping">
        <h1>Analysis board</h1>
        <StepButtons {...moves} />
      </header>
      <Threat state={state} room={findLargestFit(state).side} offering={offering} isNeutral>
        <Purchases state={state} chosen={sketch.list} onChoose={sketch.toggle} />
      </Threat>
    </>
  );
  return (
    <Table {...board} head={head}>
      {overlay?.controls ?? (
        <div class="lesson judgement" aria-live="polite">
          <p>
            <b>{headline}</b> {detail}
          </p>
          {ghost && (
            <p class="muted">
              Held on {nameCell(ghost)}. {outcome && `There it ${outcome}.`}
            </p>
          )}
          {ghost && advice && <small>A place’s bottom left cell has a dot if it wins, and a cross if it loses.</small>}
          <Problem error={error ?? loss.error} />
          {why?.words}
          <div class="buttons">
            {ghost && (
              <button type="button" class="primary" onClick={() => place(ghost)}>
                Place
              </button>
            )}
            {!offer && advice?.winner === 'offerer' && (
              <button
                type="button"
                class={isAsking ? '' : 'primary'}
                onClick={() => setAskedOf(isAsking ? undefined : state)}
              >
                {isAsking ? 'Hide why' : 'Why?'}
              </button>
            )}
          </div>
        </div>
      )}
      <MoveList {...moves} />
      <div class="buttons">
        <a class="button" href={linkToPosition(state)}>
          Play from here
        </a>
        <button type="button" onClick={onEdit}>
          Edit the position
        </button>
      </div>
      <CopyLink label="Link to this position, without the answer" hash={linkToPosition(state)} />
      <small>{KEYS}</small>
      <CellForm state={state} side={ghost?.side} seat="placer" onPlace={place} />
    </Table>
  );
}

function judgeSquare({ winning }: Advice, square: Square): 'wins' | 'loses' {
  return winning.some(({ x, y }) => x === square.x && y === square.y) ? 'wins' : 'loses';
}
