import type { Position } from '@squarena/core';
import type { JSX } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import { watchDoubleClicks } from '../ui/double-click.ts';
import { GridPicture, type GridScene, MARGIN } from './grid-picture.tsx';

/** Points are in cells from the bottom left corner. */
export interface GridInput {
  point(at: Position, isTouch: boolean): void;
  /** A click, or the end of a mouse's drag. */
  click(at: Position): void;
  tap(at: Position): void;
  /** Returns whether it used the key. */
  press(event: KeyboardEvent): boolean;
}

/** A finger that moves fewer pixels than this has tapped. */
const DRAG_FROM = 8;

export function GridBoard({
  scene,
  label,
  input,
}: {
  scene: GridScene;
  label: string;
  input?: GridInput;
}): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const press = useRef<{ start: PointerEvent; isDrag: boolean } | null>(null);
  const isDoubleClick = useMemo(watchDoubleClicks, []);
  useEffect(() => {
    if (input) element.current!.focus({ preventScroll: true });
  }, [input === undefined]);
  const picture = <GridPicture scene={scene} isNamed />;
  if (!input) {
    return (
      <div class="grid-board" role="img" aria-label={label}>
        {picture}
      </div>
    );
  }

  function locate({ clientX, clientY }: PointerEvent): Position {
    const { left, bottom, width } = element.current!.getBoundingClientRect();
    const toCells = (pixels: number): number =>
      scene.size * ((pixels / width) * (1 + MARGIN.named + MARGIN.bare) - MARGIN.named);
    return { x: toCells(clientX - left), y: toCells(bottom - clientY) };
  }

  function down(event: PointerEvent): void {
    if (event.button !== 0 || !event.isPrimary) return;
    element.current!.setPointerCapture(event.pointerId);
    press.current = { start: event, isDrag: false };
  }

  function move(event: PointerEvent): void {
    const { current } = press;
    if (current)
      current.isDrag ||=
        Math.hypot(event.clientX - current.start.clientX, event.clientY - current.start.clientY) > DRAG_FROM;
    if (event.isPrimary && (event.pointerType !== 'touch' || current?.isDrag))
      input!.point(locate(event), event.pointerType === 'touch');
  }

  function up(event: PointerEvent): void {
    const { current } = press;
    if (!current || !event.isPrimary) return;
    press.current = null;
    const at = locate(event);
    // A drag that ends off the board is called off.
    const isOnBoard = Math.min(at.x, at.y) > -0.5 && Math.max(at.x, at.y) < scene.size + 0.5;
    if (event.pointerType === 'touch') !current.isDrag && input!.tap(at);
    else if (isOnBoard && !isDoubleClick(event)) input!.click(at);
  }

  return (
    <div
      ref={element}
      class="grid-board playable"
      role="application"
      aria-label={label}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: an application takes its own keys, so it needs the focus
      tabIndex={0}
      onPointerDown={down}
      onPointerMove={move}
      onPointerUp={up}
      onKeyDown={(event) =>
        !(event.ctrlKey || event.metaKey || event.altKey) && input.press(event) && event.preventDefault()
      }
    >
      {picture}
    </div>
  );
}
