// A list is a few sides that the purse can pay for together. It is written with the largest side first.

export function priceList(list: readonly number[]): number {
  return list.reduce((cells, side) => cells + side * side, 0);
}

/** Every list of this length that the purse can buy. `sides` ascend. */
export function* listsOfLength(sides: readonly number[], purse: number, length: number): Generator<number[]> {
  if (length === 0) {
    yield [];
    return;
  }
  for (const [rank, side] of sides.entries()) {
    if (side ** 2 + (length - 1) * sides[0]! ** 2 > purse) return;
    for (const rest of listsOfLength(sides.slice(0, rank + 1), purse - side ** 2, length - 1)) yield [side, ...rest];
  }
}

/**
 * The lists that use the purse up: it cannot pay for one more square, nor for a larger side in place of one of them.
 * A board with room for each of these has room for every list. Those with the largest squares come first.
 */
export function* listPurchases(sides: readonly number[], purse: number): Generator<number[]> {
  function* extend(list: readonly number[], rank: number, left: number): Generator<number[]> {
    const side = sides[rank]!;
    const most = Math.floor(left / side ** 2);
    // Only the most squares of the smallest side leave no money for one more.
    for (let count = most; count >= (rank === 0 ? most : 0); count--) {
      const longer = [...list, ...Array<number>(count).fill(side)];
      const change = left - count * side ** 2;
      if (rank > 0) yield* extend(longer, rank - 1, change);
      else if (longer.length > 0 && !longer.some((small) => canEnlarge(small, change))) yield longer;
    }
  }
  function canEnlarge(side: number, change: number): boolean {
    return sides.some((larger) => larger > side && larger ** 2 - side ** 2 <= change);
  }
  yield* extend([], sides.length - 1, purse);
}

const COUNTS = ['two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine'];

export function nameCount(count: number): string {
  return count === 1 ? 'one' : (COUNTS[count - 2] ?? String(count));
}

/** A list as a player would say it, such as "a 4 and two 3s". */
export function nameList(list: readonly number[]): string {
  const groups = [...new Set(list)].map((side) => {
    const count = list.filter((other) => other === side).length;
    return count > 1 ? `${nameCount(count)} ${side}s` : `${[8, 11, 18].includes(side) ? 'an' : 'a'} ${side}`;
  });
  return new Intl.ListFormat('en-GB').format(groups);
}
