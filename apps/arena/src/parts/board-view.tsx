import type { Position } from '@squarena/core';
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { Board } from '../board/board.ts';
import type { Scene } from '../board/scene.ts';

/** A place in the world, and how much of the world one pixel covers there. */
export interface Pointer extends Position {
  readonly pixel: number;
}

interface Props {
  readonly scene: Scene;
  readonly label: string;
  readonly onPoint?: (pointer: Pointer) => void;
  readonly onPick?: (pointer: Pointer) => void;
  readonly children?: ComponentChildren;
}

export function BoardView({ scene, label, onPoint, onPick, children }: Props): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const [board, setBoard] = useState<Board | null>(null);

  useEffect(() => {
    const created = Board.create(element.current!);
    created.then(setBoard);
    return () => void created.then((made) => made.destroy());
  }, []);
  useEffect(() => board?.show(scene), [board, scene]);

  const report =
    (listener: Props['onPoint']) =>
    (event: PointerEvent): void => {
      if (!board || !listener || event.button > 0) return;
      const { left, top } = element.current!.getBoundingClientRect();
      listener({ ...board.camera.toWorld(event.clientX - left, event.clientY - top), pixel: 1 / board.camera.scale });
    };

  return (
    <div class="stage">
      <div
        ref={element}
        class={onPick ? 'board playable' : 'board'}
        role="img"
        aria-label={label}
        onPointerMove={report(onPoint)}
        onPointerDown={report(onPoint)}
        onPointerUp={report(onPick)}
      />
      {children}
    </div>
  );
}
