import { formatSize } from '@squarena/core';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Problem } from '../ui/notices.tsx';
import { formatSide } from '../ui/words.ts';
import type { Board } from './board.ts';
import { listenForGestures, type Pointer } from './gestures.ts';
import { type Scene, squareAt } from './scene.ts';

/** How a page takes input from its board. */
export interface Aiming {
  point(pointer: Pointer | null): void;
  pick(pointer: Pointer): void;
  /** Returns whether it used the key. */
  press(event: KeyboardEvent): boolean;
}

interface Props {
  readonly scene: Scene;
  readonly label: string;
  readonly aiming?: Aiming;
  readonly takesFocus?: boolean;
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

export function BoardView(props: Props): JSX.Element {
  const { scene, label, aiming, takesFocus } = props;
  const element = useRef<HTMLDivElement>(null);
  const latest = useRef(props);
  latest.current = props;
  const [board, setBoard] = useState<Board | null>(null);
  const [error, setError] = useState<Error | null>(null);
  const [hovered, setHovered] = useState<Scene['squares'][number] | null>(null);

  useEffect(() => {
    const target = element.current!;
    const leaving = new AbortController();
    const hover = (pointer: Pointer | null): void => setHovered(pointer && squareAt(latest.current.scene, pointer));
    async function attach(): Promise<void> {
      // Pixi is most of the arena's weight, so pages without a board never load it.
      const made = await (await import('./board.ts')).Board.create(target);
      if (leaving.signal.aborted) return made.destroy();
      leaving.signal.addEventListener('abort', () => made.destroy());
      listenForGestures(
        target,
        made,
        {
          isAiming: () => latest.current.aiming !== undefined,
          point(pointer) {
            hover(pointer);
            latest.current.aiming?.point(pointer);
          },
          pick(pointer) {
            hover(pointer);
            latest.current.aiming?.pick(pointer);
          },
        },
        leaving.signal,
      );
      setBoard(made);
    }
    attach().catch((cause: Error) => setError(new Error(`the board cannot be drawn: ${cause.message}`)));
    if (takesFocus) target.focus({ preventScroll: true });
    return () => leaving.abort();
  }, [takesFocus]);
  useLayoutEffect(() => board?.show(scene), [board, scene]);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const viewKey = Object.hasOwn(VIEW_KEYS, event.key) ? VIEW_KEYS[event.key] : undefined;
    if (aiming?.press(event)) event.preventDefault();
    else if (board && viewKey) {
      viewKey(board);
      event.preventDefault();
    }
  }

  return (
    <div class="stage">
      <div
        ref={element}
        class={aiming ? 'board playable' : 'board'}
        role="application"
        aria-label={label}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: an application takes its own keys, so it needs the focus
        tabIndex={0}
        onKeyDown={onKeyDown}
      >
        <Problem error={error} />
      </div>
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
    </div>
  );
}

function describeShape(shape: Scene['squares'][number]): string {
  if (!('side' in shape)) return `Rectangle ${shape.index + 1}: ${formatSize(shape, 4)}`;
  const { index, id, side, region, rule } = shape;
  const name = id === undefined ? `Square ${index + 1}` : `Square ${index + 1} (${id})`;
  return `${name}: side ${formatSide(side)}${rule ? `, in ${region} by the rule ${rule}` : ''}`;
}
