import type { Layout, Position, Size, Square } from '@squarena/core';

/** As in a spreadsheet: a to z, and then aa. */
export function nameColumn(x: number): string {
  return `${x >= 26 ? 'a' : ''}${String.fromCharCode(97 + (x % 26))}`;
}

/** As in chess, with a1 at the bottom left. A square goes by its bottom left cell. */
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

export function findNearest(positions: readonly Position[], wanted: Position): Position | undefined {
  return least(positions, ({ x, y }) => Math.hypot(x - wanted.x, y - wanted.y));
}

/** For an arrow key: the nearest position beyond `from`, straight ahead if there is one. */
export function findNext(
  positions: readonly Position[],
  from: Position,
  [right, up]: readonly [number, number],
): Position | undefined {
  const ahead = ({ x, y }: Position): number => (x - from.x) * right + (y - from.y) * up;
  const aside = ({ x, y }: Position): number => Math.abs((x - from.x) * up + (y - from.y) * right);
  return least(
    positions.filter((position) => ahead(position) > 0),
    (position) => ahead(position) + 100 * aside(position),
  );
}

/** Where a square that does not fit comes closest, and the parts of other squares that it would cover there. */
export function findClosestMiss(
  { container, squares }: Layout,
  side: number,
): { square: Square; clashes: (Position & Size)[] } {
  const stops = Array.from({ length: Math.max(1, (container as Size).width - side + 1) }, (_, at) => at);
  const tries = stops.flatMap((y) =>
    stops.map((x) => {
      const cut = (other: Square): Position & Size => {
        const [left, bottom] = [Math.max(x, other.x), Math.max(y, other.y)];
        return {
          x: left,
          y: bottom,
          width: Math.min(x + side, other.x + other.side) - left,
          height: Math.min(y + side, other.y + other.side) - bottom,
        };
      };
      return {
        square: { x, y, side },
        clashes: squares.map(cut).filter(({ width, height }) => width > 0 && height > 0),
      };
    }),
  );
  return least(tries, ({ clashes }) => clashes.reduce((area, { width, height }) => area + width * height, 0))!;
}

function least<Item>(items: readonly Item[], cost: (item: Item) => number): Item | undefined {
  return items.reduce<Item | undefined>(
    (best, item) => (best === undefined || cost(item) < cost(best) ? item : best),
    undefined,
  );
}
