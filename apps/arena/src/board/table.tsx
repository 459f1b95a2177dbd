import type { ComponentChildren, JSX } from 'preact';
import { BoardView, type BoardViewProps } from './board-view.tsx';

interface Props extends BoardViewProps {
  /** The top of the side column. On a phone it stands above the board, and the rest of the column below. */
  readonly head?: ComponentChildren;
  readonly children: ComponentChildren;
  readonly onKeyDown?: (event: KeyboardEvent) => void;
}

/** The layout of every page that has one board. */
export function Table({ head, children, onKeyDown, ...board }: Props): JSX.Element {
  return (
    <main class="table" onKeyDown={onKeyDown}>
      {head && <div class="head">{head}</div>}
      <BoardView {...board} />
      <section class="panel">{children}</section>
    </main>
  );
}
