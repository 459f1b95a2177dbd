import type { GridGame, Position, Square } from '@squarena/core';
import type { Advice, Loss } from '@squarena/grid';
import type { BoardViewProps } from '../board/board-view.tsx';
import { describeBoard } from '../board/cells.ts';
import { type Mark, squareFrame } from '../board/scene.ts';
import { markMisfit } from '../replay/misfit.ts';

/** A position, for the board to show. Its first `given` squares are grey. */
export function showPosition(
  { container, squares }: Required<GridGame>,
  given: number,
  marks: readonly Mark[] = [],
): BoardViewProps {
  const numbered = squares.map((square, index) => ({ ...square, index }));
  const scene = { container: squareFrame(container), squares: numbered, given, marks, isGrid: true };
  return { scene, label: describeBoard(squares) };
}

export function withMarks(board: BoardViewProps, marks: readonly Mark[]): BoardViewProps {
  return { ...board, scene: { ...board.scene, marks: [...(board.scene.marks ?? []), ...marks] } };
}

/** A dot on the bottom left cell of each position that wins, and a cross on that of each that loses. */
export function markPositions({ winning, losing }: Pick<Advice, 'winning' | 'losing'>): Mark[] {
  const cell = ({ x, y }: Position): Square => ({ x, y, side: 1 });
  return [
    ...winning.map((at): Mark => ({ kind: 'dot', id: `win ${at.x} ${at.y}`, shape: cell(at), tone: 'safe' })),
    ...losing.map((at): Mark => ({ kind: 'cross', shape: cell(at), tone: 'danger' })),
  ];
}

export function markSketches(squares: readonly Square[]): Mark[] {
  return squares.map((shape) => ({ kind: 'sketch', id: `sketch ${shape.x} ${shape.y} ${shape.side}`, shape }));
}

/** A square that tries the holes which the position and the sketched squares leave. */
export function markLeftOver(
  { container, squares }: Required<GridGame>,
  sketched: readonly Square[],
  side: number,
): Mark[] {
  const layout = { container: squareFrame(container), squares: [...squares, ...sketched] };
  const id = `left over ${layout.squares.length} ${side}`;
  return markMisfit(layout, side, { isGrid: true }).map((mark) => ({ ...mark, id }));
}

/** A list that is fitted but for its last square. A fork has no marks. */
export function markLoss({ game, reason, fitted }: Loss): Mark[] {
  return 'list' in reason ? [...markSketches(fitted), ...markLeftOver(game, fitted, reason.list.at(-1)!)] : [];
}
