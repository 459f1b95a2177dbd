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
export function bruteFits(size, squares, list) {
  const isApart = (a, b) => a.x >= b.x + b.side || b.x >= a.x + a.side || a.y >= b.y + b.side || b.y >= a.y + a.side;
  const fit = ([group, ...others]) => {
    if (!group) return true;
    if (group.count === 0) return fit(others);
    if ([group, ...others].some(({ count, places }) => places.length < count)) return false;
    return group.places.some((square, at) => {
      const groups = [{ count: group.count - 1, places: group.places.slice(at + 1) }, ...others];
      return fit(groups.map(({ count, places }) => ({ count, places: places.filter((one) => isApart(one, square)) })));
    });
  };
  return fit(
    [...new Set(list)].map((side) => ({
      count: list.filter((other) => other === side).length,
      places: freePositions(size, squares, side).map((at) => ({ ...at, side })),
    })),
  );
}

/** Whether a reason holds. For each reply to a fork it asks `findReason` for a further one, and trusts that no more. */
export function confirmReason({ container, sides, squares, budget }, findReason) {
  const reason = findReason({ container, sides, squares, budget });
  const bought = reason?.list ?? [reason?.offer];
  const price = bought.reduce((cells, side) => cells + side * side, 0);
  if (!bought.every((side) => sides.includes(side)) || price > budget) return false;
  if (reason.list) return !bruteFits(container, squares, reason.list);
  return freePositions(container, squares, reason.offer).every((at) =>
    confirmReason(
      { container, sides, squares: [...squares, { ...at, side: reason.offer }], budget: budget - price },
      findReason,
    ),
  );
}
