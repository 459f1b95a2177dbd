import { type GameState, GRID_LIMITS, InputError, restOfGridGame, type Square } from '@squarena/core';
import { playLine, startState } from '@squarena/grid';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { describeSquare, nameCell } from '../board/cells.ts';
import type { Aiming, Pointer } from '../board/gestures.ts';
import { findShapeAt, type Mark } from '../board/scene.ts';
import { Table } from '../board/table.tsx';
import { useAim } from '../game/use-aim.ts';
import { showPosition } from '../grid/marks.ts';
import { catchInputError } from '../ui/catch-input-error.ts';
import { NumberField, TextField } from '../ui/fields.tsx';
import { Problem } from '../ui/notices.tsx';
import { linkToAnalysis } from './line-code.ts';

interface Props {
  readonly state: GameState;
  /** It gets no position if the editing was called off. */
  readonly onEnd: (edited?: GameState) => void;
}

/** Sets up a position: the board, the sides, the purse, and the squares that are there. */
export function Editor({ state, onEnd }: Props): JSX.Element {
  const game = restOfGridGame(state);
  const [offer, setOffer] = useState(String(state.offer?.side ?? ''));
  const [size, setSize] = useState(String(game.container));
  const [sides, setSides] = useState(game.sides.join(' '));
  const [purse, setPurse] = useState(String(game.budget));
  const [brush, setBrush] = useState(String(game.sides[0]));
  const [drawn, setDrawn] = useState(game.squares);
  const [pointed, setPointed] = useState<Pointer | null>(null);

  const container = isBetween(Number(size), GRID_LIMITS.container) ? Number(size) : game.container;
  // A square that a smaller board cuts off comes back if the board grows again.
  const squares = useMemo(
    () => drawn.filter(({ x, y, side }) => Math.max(x, y) + side <= container),
    [drawn, container],
  );
  const edited = catchInputError(() => {
    if (purse === '') throw new InputError('give the purse as a number of cells');
    const side = Number(offer);
    // The purse that is shown has paid for the square on offer already.
    return playLine(
      { container: Number(size), sides: readSides(sides), budget: Number(purse) + side ** 2, squares },
      [],
      side,
    ).at(-1)!;
  });
  // The address follows the edits, so that a reload opens them.
  const address = edited.value && linkToAnalysis(edited.value);
  useLayoutEffect(() => void (address && history.replaceState(null, '', address)), [address]);
  const turn = useMemo(() => {
    const side = Number(brush);
    const board = startState({ container, sides: [1], budget: 0, squares });
    return isBetween(side, container) ? { ...board, offer: { index: squares.length, side } } : undefined;
  }, [squares, brush]);
  const aim = useAim(turn, (square) => setDrawn([...squares, square]));
  const remove = (square: Square): void => setDrawn(drawn.filter((other) => other !== square));

  const doomed = pointed && !pointed.isTouch ? findShapeAt(squares, pointed) : undefined;
  const aiming: Aiming = {
    point(pointer) {
      setPointed(pointer);
      aim.aiming.point(pointer);
    },
    pick(pointer) {
      const hit = findShapeAt(squares, pointer);
      setPointed(null);
      if (hit) remove(hit);
      else aim.aiming.pick!(pointer);
    },
    press(event) {
      setPointed(null);
      return aim.aiming.press!(event);
    },
  };
  const marks: Mark[] = doomed
    ? [{ kind: 'cross', shape: doomed, tone: 'danger' }]
    : aim.ghost
      ? [{ kind: 'sketch', id: 'brush', shape: aim.ghost, isHeld: true }]
      : [];
  const head = (
    <header>
      <h1>Edit the position</h1>
      <p class="muted">Pick a free place to add a square, and pick a square to take it away.</p>
    </header>
  );
  return (
    <Table {...showPosition({ ...game, container, squares }, 0, marks)} aiming={aiming} head={head}>
      <div class="row">
        <NumberField label="Side to add" value={brush} onChange={setBrush} min={1} max={container} />
        <button type="button" onClick={() => setDrawn([])}>
          Clear the board
        </button>
      </div>
      <p class="spoken" aria-live="polite">
        {aim.ghost && `Held on ${nameCell(aim.ghost)}.`}
      </p>
      <div class="row">
        <NumberField label="Board’s side" value={size} onChange={setSize} min={1} max={GRID_LIMITS.container} />
        <NumberField label="Purse" value={purse} onChange={setPurse} min={0} max={GRID_LIMITS.budget} />
        <NumberField label="On offer, if any" value={offer} onChange={setOffer} min={1} max={container} />
        <TextField label="Sides that the adversary may send" value={sides} onChange={setSides} />
      </div>
      <Problem error={edited.error} />
      <div class="buttons">
        <button
          type="button"
          class="primary"
          aria-disabled={!edited.value}
          onClick={() => edited.value && onEnd(edited.value)}
        >
          Analyse it
        </button>
        <button type="button" onClick={() => onEnd()}>
          Cancel
        </button>
      </div>
      {squares.length > 0 && (
        <details>
          <summary>Take a square away by name</summary>
          <div class="buttons small">
            {squares.map((square) => (
              <button key={describeSquare(square)} type="button" onClick={() => remove(square)}>
                {describeSquare(square)}
              </button>
            ))}
          </div>
        </details>
      )}
    </Table>
  );
}

function isBetween(value: number, most: number): boolean {
  return Number.isInteger(value) && value >= 1 && value <= most;
}

function readSides(text: string): number[] {
  if (/[^\d\s,;]/.test(text)) throw new InputError('write the sides as whole numbers, such as 2 3 4');
  return (text.match(/\d+/g) ?? []).map(Number);
}
