import { colourOfSide, type Position, verifyPacking } from '@squarena/core';
import { bestPublished, type Problem } from '@squarena/offline/consecutive';
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { Select } from '../ui/fields.tsx';
import { useQuery } from '../ui/route.ts';
import { counted } from '../ui/words.ts';
import { PROBLEMS } from './consecutive.tsx';

const SIZES = ['4', '5', '6', '7', '8', '9', '10', '11', '12'];
const STEPS: Record<string, readonly [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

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

/** The pieces are elements and not paint, so that each can take the focus. Here y points down, as on a page. */
function Attempt({ problem, n, children }: { problem: Problem; n: number; children: JSX.Element[] }): JSX.Element {
  const box = bestPublished(problem, n)!.side;
  const { size, starts } = trayFor(n, box);
  const [corners, setCorners] = useState(starts);
  const table = useRef<SVGSVGElement>(null);
  const grip = useRef<Position | null>(null);
  const squares = corners.map((corner, index) => ({ ...corner, index, side: index + 1 }));
  const container = { width: box, height: box };
  const isSolved = verifyPacking({ kind: problem === 'pack' ? 'packing' : 'cover', container, squares }).legal;

  const within = (value: number, side: number): number => Math.min(size - side - 1, Math.max(0, Math.round(value)));
  const move = (index: number, x: number, y: number): void =>
    setCorners((known) => known.with(index, { x: within(x, index + 1), y: within(y, index + 1) }));
  const locatePointer = ({ clientX, clientY }: PointerEvent): Position =>
    new DOMPoint(clientX, clientY).matrixTransform(table.current!.getScreenCTM()!.inverse());

  return (
    <main class="table">
      <svg
        ref={table}
        class="board puzzle"
        viewBox={`-1 -1 ${size + 1} ${size + 1}`}
        role="application"
        aria-label="The puzzle. Tab picks a square, and the arrow keys move it."
      >
        <rect class="box" width={box} height={box} />
        <path
          class="grid"
          d={Array.from({ length: box }, (_, line) => `M${line} 0v${box}M0 ${line}h${box}`).join('')}
        />
        {squares.toReversed().map(({ index, x, y, side }) => (
          // biome-ignore lint/a11y/useSemanticElements: SVG has no button element
          <g
            key={index}
            role="button"
            tabindex={0}
            aria-label={`Square ${side}, at column ${x} and row ${y}`}
            transform={`translate(${x} ${y})`}
            onPointerDown={(event) => {
              event.currentTarget.setPointerCapture(event.pointerId);
              grip.current = { x: locatePointer(event).x - x, y: locatePointer(event).y - y };
            }}
            onPointerMove={(event) => {
              if (grip.current && event.currentTarget.hasPointerCapture(event.pointerId))
                move(index, locatePointer(event).x - grip.current.x, locatePointer(event).y - grip.current.y);
            }}
            onKeyDown={(event) => {
              if (!Object.hasOwn(STEPS, event.key)) return;
              event.preventDefault();
              move(index, x + STEPS[event.key]![0], y + STEPS[event.key]![1]);
            }}
          >
            <rect width={side} height={side} fill={colourOfSide(side, box)} />
            <text x={side / 2} y={side / 2} font-size={Math.min(0.8 * side, size / 22)}>
              {side}
            </text>
          </g>
        ))}
      </svg>
      <section class="panel">
        {children}
        <p class="muted">
          {problem === 'pack'
            ? `Drag all ${n} squares into the ${box} × ${box} box, with no overlap. No smaller box is known to hold them.`
            : `Drag the squares over the ${box} × ${box} box until no cell shows. They may overlap.`}{' '}
          With a keyboard, Tab picks a square and the arrows move it.
        </p>
        <p class="ending" role="status">
          {isSolved ? 'Solved. The referee agrees.' : progressText(problem, box, squares)}
        </p>
      </section>
    </main>
  );
}

/** The box in the top left corner, and the pieces in rows beside it and below it, largest first. */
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

function progressText(problem: Problem, box: number, squares: readonly (Position & { side: number })[]): string {
  const depths = Array.from({ length: box * box }, (_, cell) => {
    const [column, row] = [cell % box, Math.floor(cell / box)];
    return squares.filter(({ x, y, side }) => column >= x && column < x + side && row >= y && row < y + side).length;
  });
  if (problem === 'cover') return `${counted(depths.filter((depth) => depth === 0).length, 'cell')} still bare.`;
  const inside = squares.filter(({ x, y, side }) => Math.max(x, y) + side <= box).length;
  return `${inside} of ${squares.length} squares are in the box, and they overlap in ${counted(depths.filter((depth) => depth > 1).length, 'cell')}.`;
}
