import { containerSide, grownSide, LegalPositions, type Position, type Square } from '@squarena/core';

/** The legal position that keeps the dynamic container smallest; among equals the lowest, then the leftmost. */
export function tightestReply(squares: readonly Square[], side: number): Position {
  const before = containerSide(squares);
  const after = ({ x, y }: Position): number => grownSide(before, x, y, side);
  const corners = new LegalPositions({ container: 'dynamic', squares }, side).corners();
  return corners.sort((a, b) => after(a) - after(b) || a.y - b.y)[0]!;
}
