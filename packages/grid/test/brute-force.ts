// The grid game by its definition, on a board of cells, with nothing clever.
export function freePositions(size, squares, side) {
  const isFree = (x, y) =>
    squares.every(
      (other) => x >= other.x + other.side || other.x >= x + side || y >= other.y + other.side || other.y >= y + side,
    );
  const range = Array.from({ length: Math.max(0, size - side + 1) }, (_, at) => at);
  return range.flatMap((y) => range.filter((x) => isFree(x, y)).map((x) => ({ x, y })));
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
