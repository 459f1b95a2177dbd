// The grid game by its definition, on a board of cells, with nothing clever.
export function freePositions(size, squares, side) {
  const isFree = (x, y) =>
    squares.every(
      (other) => x >= other.x + other.side || other.x >= x + side || y >= other.y + other.side || other.y >= y + side,
    );
  const free = [];
  for (let y = 0; y + side <= size; y++) for (let x = 0; x + side <= size; x++) if (isFree(x, y)) free.push({ x, y });
  return free;
}

export function bruteValue(size, sides, squares, known = new Map()) {
  const key = squares
    .map(({ x, y, side }) => `${x} ${y} ${side}`)
    .sort()
    .join();
  if (!known.has(key)) {
    const after = (side) =>
      freePositions(size, squares, side).map((at) => bruteValue(size, sides, [...squares, { ...at, side }], known));
    known.set(key, Math.min(...sides.map((side) => side * side + Math.max(-1, ...after(side)))));
  }
  return known.get(key);
}

/** Whether the sides fit together. Equal sides are placed in the order of their positions, so no packing comes twice. */
export function bruteFits(size, squares, [side, ...rest], from = 0) {
  if (side === undefined) return true;
  const cellOf = ({ x, y }) => y * size + x;
  return freePositions(size, squares, side).some(
    (at) =>
      cellOf(at) >= from && bruteFits(size, [...squares, { ...at, side }], rest, rest[0] === side ? cellOf(at) : 0),
  );
}
