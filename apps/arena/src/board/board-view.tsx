import { formatSize } from '@squarena/core';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Problem } from '../ui/notices.tsx';
import { formatSide } from '../ui/words.ts';
import type { Board } from './board.ts';
import { type Aiming, type GestureListener, listenForGestures, type Pointer } from './gestures.ts';
import { findShapeAt, type Scene } from './scene.ts';

export interface BoardViewProps {
  readonly scene: Scene;
  readonly label: string;
  readonly aiming?: Aiming;
  /** A board that takes keys gets the focus at first, and again whenever this changes. */
  readonly focusKey?: unknown;
}

const ZOOM_STEP = 1.6;
const PAN_STEP = 60;
const VIEW_KEYS: Record<string, (board: Board) => void> = {
  '+': (board) => board.zoom(ZOOM_STEP),
  '=': (board) => board.zoom(ZOOM_STEP),
  '-': (board) => board.zoom(1 / ZOOM_STEP),
  '0': (board) => board.fit(),
  ArrowLeft: (board) => board.pan(PAN_STEP, 0),
  ArrowRight: (board) => board.pan(-PAN_STEP, 0),
  ArrowUp: (board) => board.pan(0, PAN_STEP),
  ArrowDown: (board) => board.pan(0, -PAN_STEP),
};

let loaded: typeof import('./board.ts') | undefined;

export function BoardView({ scene, label, aiming, focusKey }: BoardViewProps): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const [board, setBoard] = useState<Board | null>(null);
  const [error, setError] = useState<Error | null>(null);
  const [hovered, setHovered] = useState<Scene['squares'][number]>();

  const hover = (pointer: Pointer | null): void =>
    setHovered(pointer ? findShapeAt(scene.squares, pointer, scene.count) : undefined);
  const latest = useRef<GestureListener>(null!);
  latest.current = { aiming, hover, isFixed: scene.isGrid === true };

  // A layout effect runs before the browser paints, so that the board does not blink when a game turns into its review.
  useLayoutEffect(() => {
    const target = element.current!;
    const leaving = new AbortController();
    async function attach(): Promise<void> {
      // Pixi is most of the arena's weight, so pages without a board never load it.
      loaded ??= await import('./board.ts');
      const made = await loaded.Board.create(target);
      if (leaving.signal.aborted) return made.destroy();
      leaving.signal.addEventListener('abort', () => made.destroy());
      listenForGestures(target, made, () => latest.current, leaving.signal);
      setBoard(made);
    }
    attach().catch((cause: Error) => setError(new Error(`the board cannot be drawn: ${cause.message}`)));
    return () => leaving.abort();
  }, []);
  useLayoutEffect(() => {
    if (aiming?.press) element.current!.focus({ preventScroll: true });
  }, [focusKey]);
  useLayoutEffect(() => board?.show(scene), [board, scene]);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const viewKey = Object.hasOwn(VIEW_KEYS, event.key) ? VIEW_KEYS[event.key] : undefined;
    if (aiming?.press?.(event)) event.preventDefault();
    else if (board && viewKey && !scene.isGrid) {
      viewKey(board);
      event.preventDefault();
    }
  }

  const takesKeys = aiming?.press !== undefined || !scene.isGrid;
  const role = takesKeys
    ? ({ role: 'application', 'aria-label': label, tabIndex: 0, onKeyDown } as const)
    : ({ role: 'img', 'aria-label': label } as const);
  return (
    <div class="stage">
      <div ref={element} class={`board ${aiming ? 'playable' : ''} ${scene.isGrid ? 'grid' : ''}`} {...role} />
      <Problem error={error} />
      {!scene.isGrid && (
        <div class="board-foot">
          <output aria-live="off">{hovered && scene.squares.includes(hovered) ? describeShape(hovered) : ''}</output>
          <button type="button" aria-label="Zoom out" onClick={() => board?.zoom(1 / ZOOM_STEP)}>
            −
          </button>
          <button type="button" aria-label="Zoom in" onClick={() => board?.zoom(ZOOM_STEP)}>
            +
          </button>
          <button type="button" onClick={() => board?.fit()}>
            Fit
          </button>
        </div>
      )}
    </div>
  );
}

function describeShape(shape: Scene['squares'][number]): string {
  if (!('side' in shape)) return `Rectangle ${shape.index + 1}: ${formatSize(shape, 4)}`;
  const { index, id, side, region, rule } = shape;
  const name = id === undefined ? `Square ${index + 1}` : `Square ${index + 1} (${id})`;
  return `${name}: side ${formatSide(side)}${rule ? `, in ${region} by the rule ${rule}` : ''}`;
}
