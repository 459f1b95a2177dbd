import { overlaps, type Position, type Square, verifyPacking } from '@squarena/core';
import { bestPublished, type Problem } from '@squarena/offline/consecutive';
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { describeSquare } from '../board/cells.ts';
import type { Pointer } from '../board/gestures.ts';
import { findShapeAt, type Mark, squareFrame } from '../board/scene.ts';
import { ARROWS } from '../board/snap.ts';
import { Table } from '../board/table.tsx';
import { Select } from '../ui/fields.tsx';
import { useQuery } from '../ui/route.ts';
import { counted } from '../ui/words.ts';
import { PROBLEMS } from './consecutive.tsx';

const REACH_PIXELS = 12;
const SIZES = ['4', '5', '6', '7', '8', '9', '10', '11', '12'];

export function Puzzle({ tabs }: { tabs: JSX.Element }): JSX.Element {
  const [settings, change] = useQuery({ problem: 'pack', n: '7' });
  const problem: Problem = settings.problem === 'cover' ? 'cover' : 'pack';
  const n = SIZES.includes(settings.n) ? settings.n : SIZES[0]!;
  const [round, setRound] = useState(0);
  return (
    <Attempt key={`${problem} ${n} ${round}`} problem={problem} n={Number(n)}>
      {tabs}
      <div class="row">
        <Select label="Problem" value={problem} onChange={(next) => change({ problem: next })} options={PROBLEMS} />
        <Select label="n" value={n} onChange={(next) => change({ n: next })} options={SIZES} />
        <button type="button" onClick={() => setRound(round + 1)}>
          Start over
        </button>
      </div>
    </Attempt>
  );
}

function Attempt({ problem, n, children }: { problem: Problem; n: number; children: JSX.Element[] }): JSX.Element {
  const box = bestPublished(problem, n)!.side;
  const { size, starts } = trayFor(n, box);
  const [corners, setCorners] = useState(starts);
  const [chosen, setChosen] = useState<number>();
  const squares = corners.map((corner, index) => ({ ...corner, index, side: index + 1 }));
  const container = squareFrame(box);
  const isSolved = verifyPacking({ kind: problem === 'pack' ? 'packing' : 'cover', container, squares }).legal;
  // Small pieces lie on top, so that each can be seen and taken.
  const pile = squares.toReversed();

  function move(index: number, { x, y }: Position): void {
    const within = (value: number): number => Math.min(size - index - 1, Math.max(0, Math.round(value)));
    setCorners((known) => known.with(index, { x: within(x), y: within(y) }));
    setChosen(index);
  }

  const drag = useRef<{ start: Position; piece?: (typeof squares)[number] }>(null);
  function point(pointer: Pointer | null): void {
    const start = pointer?.dragStart;
    if (!start) return;
    // A small piece can be taken from a little way off.
    const isNear = (piece: Square): boolean => overlaps(piece, { ...start, side: 0 }, -REACH_PIXELS * pointer.pixel);
    if (drag.current?.start !== start)
      drag.current = { start, piece: findShapeAt(pile, start) ?? squares.find(isNear) };
    const { piece } = drag.current;
    if (piece) move(piece.index, { x: piece.x + pointer.x - start.x, y: piece.y + pointer.y - start.y });
  }

  function press(event: KeyboardEvent, square: (typeof squares)[number]): void {
    if (!Object.hasOwn(ARROWS, event.key)) return;
    event.preventDefault();
    const [axis, direction] = ARROWS[event.key]!;
    move(square.index, { ...square, [axis]: square[axis] + direction });
  }

  const marks = pile.map(
    (shape): Mark => ({ kind: 'ghost', id: `${shape.side}`, shape, tone: shape.index === chosen ? 'accent' : 'ink' }),
  );
  const scene = { container, frame: squareFrame(size), squares: [], marks, isGrid: true };
  return (
    <Table scene={scene} label="The puzzle’s box, and its squares" aiming={{ point }}>
      {children}
      <p class="muted">
        {problem === 'pack'
          ? `Drag all ${n} squares into the ${box} × ${box} box, with no overlap. No smaller box is known to hold them.`
          : `Drag the squares over the ${box} × ${box} box until no cell shows. They may overlap.`}
      </p>
      <fieldset class="buttons small">
        <legend>Or pick a square here, and move it with the arrow keys</legend>
        {pile.map((square) => (
          <button
            key={square.side}
            type="button"
            aria-label={`Square ${describeSquare(square)}`}
            onFocus={() => setChosen(square.index)}
            onKeyDown={(event) => press(event, square)}
          >
            {square.side}
          </button>
        ))}
      </fieldset>
      <p class="ending" role="status">
        {isSolved ? 'Solved. The referee agrees.' : progressText(problem, box, squares)}
      </p>
    </Table>
  );
}

/** The box is in the bottom left corner, and the pieces are in rows beside it and above it, largest first. */
function trayFor(n: number, box: number): { size: number; starts: Position[] } {
  const width = Math.max(box + n + 3, Math.ceil(1.6 * box));
  const starts: Position[] = [];
  let [x, y, bottom] = [box + 1, 0, 0];
  for (let side = n; side >= 1; side--) {
    if (x + side >= width) [x, y] = [bottom > box ? 0 : box + 1, bottom];
    starts[side - 1] = { x, y };
    x += side + 1;
    bottom = Math.max(bottom, y + side + 1);
  }
  return { size: Math.max(width, bottom + 1), starts };
}

function progressText(problem: Problem, box: number, squares: readonly Square[]): string {
  const depths = Array.from({ length: box * box }, (_, cell) => {
    const [column, row] = [cell % box, Math.floor(cell / box)];
    return squares.filter(({ x, y, side }) => column >= x && column < x + side && row >= y && row < y + side).length;
  });
  if (problem === 'cover') return `${counted(depths.filter((depth) => depth === 0).length, 'cell')} still bare.`;
  const inside = squares.filter(({ x, y, side }) => Math.max(x, y) + side <= box).length;
  return `${inside} of ${squares.length} squares are in the box, and they overlap in ${counted(depths.filter((depth) => depth > 1).length, 'cell')}.`;
}
