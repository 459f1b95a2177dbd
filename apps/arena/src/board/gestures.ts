import type { Position } from '@squarena/core';
import type { Board } from './board.ts';

/** A place in the world that is being pointed at. */
export interface Pointer extends Position {
  /** How much of the world one pixel covers. */
  readonly pixel: number;
  readonly isTouch: boolean;
  /** Whether a click is where the mouse was last reported, so that the page has shown what it would do. */
  readonly isPreviewed?: boolean;
  /** Where the drag began, if this is one. */
  readonly dragStart?: Position;
}

/** How a page takes input from its board. */
export interface Aiming {
  point(pointer: Pointer | null): void;
  /** A click, a tap, or the end of a drag that a mouse aimed with. */
  pick?(pointer: Pointer): void;
  /** Returns whether it used the key. */
  press?(event: KeyboardEvent): boolean;
}

export interface GestureListener {
  /** With this a drag aims, and without it a drag pans. */
  readonly aiming?: Aiming;
  /** A fixed board neither pans nor zooms, and leaves the wheel to the page. */
  readonly isFixed: boolean;
  hover(pointer: Pointer | null): void;
}

/** A press that moves fewer pixels than this is still a click. */
const DRAG_FROM = 8;
const DOUBLE_CLICK_MS = 450;
const WHEEL_PIXELS_TO_DOUBLE = 300;

/** A finger and a mouse drag alike. Two fingers, or a drag with Shift or the middle button, always pan. */
export function listenForGestures(
  element: HTMLElement,
  board: Board,
  listener: () => GestureListener,
  signal: AbortSignal,
): void {
  const pressed = new Map<number, Position>();
  let pressedAt: Position = { x: 0, y: 0 };
  let isDragging = false;
  let isAimingDrag = false;
  let dragStart: Position | undefined;
  let lastPointedAt: Position = { x: Infinity, y: Infinity };
  let lastClick: PointerEvent | undefined;

  const toPixel = ({ clientX, clientY }: MouseEvent): Position => {
    const { left, top } = element.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  };
  const toPointer = (event: PointerEvent): Pointer => {
    const { x, y } = toPixel(event);
    return { ...board.camera.toWorld(x, y), pixel: 1 / board.camera.scale, isTouch: event.pointerType === 'touch' };
  };

  function tell(gesture: 'point' | 'pick', pointer: Pointer | null): void {
    listener().hover(pointer);
    listener().aiming?.[gesture]?.(pointer!);
  }

  function down(event: PointerEvent): void {
    if (event.button > 1) return;
    element.setPointerCapture(event.pointerId);
    pressedAt = toPixel(event);
    dragStart = toPointer(event);
    isDragging = pressed.set(event.pointerId, pressedAt).size > 1;
    isAimingDrag = !isDragging && listener().aiming !== undefined && event.button === 0 && !event.shiftKey;
  }

  function move(event: PointerEvent): void {
    const before = pressed.get(event.pointerId);
    const now = toPixel(event);
    isDragging ||= before !== undefined && distance(now, pressedAt) > DRAG_FROM;
    if (!before || isDragging) lastPointedAt = now;
    if (!before) tell('point', toPointer(event));
    if (!before || !isDragging) return;
    const other = [...pressed].find(([id]) => id !== event.pointerId)?.[1];
    pressed.set(event.pointerId, now);
    if (isAimingDrag) {
      tell('point', { ...toPointer(event), dragStart });
    } else if (other && !listener().isFixed) {
      board.pan((now.x - before.x) / 2, (now.y - before.y) / 2);
      board.zoom(
        distance(now, other) / distance(before, other) || 1,
        board.camera.toWorld((now.x + other.x) / 2, (now.y + other.y) / 2),
      );
    } else if (!listener().isFixed) {
      board.pan(now.x - before.x, now.y - before.y);
    }
  }

  function up(event: PointerEvent): void {
    if (!pressed.delete(event.pointerId) || event.type !== 'pointerup' || event.button !== 0) return;
    const { x, y } = toPixel(event);
    const isOnBoard = Math.min(x, y) >= 0 && Math.max(x, y) <= element.clientWidth;
    const isDrop = isAimingDrag && event.pointerType !== 'touch' && isOnBoard;
    if ((!isDragging || isDrop) && !isDoubleClick(event))
      tell('pick', { ...toPointer(event), isPreviewed: distance({ x, y }, lastPointedAt) <= DRAG_FROM });
  }

  /** Pointer events do not count clicks, so the second of a double click is told by its time and place. */
  function isDoubleClick(event: PointerEvent): boolean {
    const isSecond =
      lastClick !== undefined &&
      event.pointerType !== 'touch' &&
      event.timeStamp - lastClick.timeStamp < DOUBLE_CLICK_MS &&
      distance(event, lastClick) < DRAG_FROM;
    lastClick = isSecond ? undefined : event;
    return isSecond;
  }

  function wheel(event: WheelEvent): void {
    if (listener().isFixed) return;
    event.preventDefault();
    const { x, y } = toPixel(event);
    const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : 30 * event.deltaY;
    board.zoom(2 ** (-pixels / WHEEL_PIXELS_TO_DOUBLE), board.camera.toWorld(x, y));
  }

  element.addEventListener('pointerdown', down, { signal });
  element.addEventListener('pointermove', move, { signal });
  element.addEventListener('pointerup', up, { signal });
  element.addEventListener('pointercancel', up, { signal });
  element.addEventListener('pointerleave', (event) => event.pointerType !== 'touch' && tell('point', null), {
    signal,
  });
  element.addEventListener('wheel', wheel, { signal, passive: false });
}

function distance(a: Position, b: Position): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}
