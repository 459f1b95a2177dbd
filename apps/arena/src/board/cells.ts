import type { Position, Square } from '@squarena/core';

/** Columns are named as in a spreadsheet: a to z, and then aa. */
export function nameColumn(x: number): string {
  return `${x >= 26 ? nameColumn(Math.floor(x / 26) - 1) : ''}${String.fromCharCode(97 + (x % 26))}`;
}

/** Cells are named as in chess, with a1 at the bottom left. A square is named by its bottom left cell. */
export function nameCell({ x, y }: Position): string {
  return `${nameColumn(Math.floor(x))}${Math.floor(y) + 1}`;
}

export function parseCell(text: string): Position | null {
  const [, second, letter, row] = /^\s*(a(?=[a-z]))?([a-z])\s*(\d+)\s*$/.exec(text.toLowerCase()) ?? [];
  return letter ? { x: letter.charCodeAt(0) - 97 + (second ? 26 : 0), y: Number(row) - 1 } : null;
}

export function describeSquare({ x, y, side }: Square): string {
  return side === 1
    ? `1 on ${nameCell({ x, y })}`
    : `${side} on ${nameCell({ x, y })} to ${nameCell({ x: x + side - 1, y: y + side - 1 })}`;
}

/** All that a board holds, for a screen reader. */
export function describeBoard(squares: readonly Square[]): string {
  return `The board holds: ${squares.map(describeSquare).join('; ') || 'nothing'}.`;
}
