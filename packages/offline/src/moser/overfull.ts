/* Chooses which squares to keep when they do not all fit, so that the most area is placed. */
import { type LenientRuler, type Size, seededRandom } from '@squarena/core';
import { Greedy } from '@squarena/online';
import { Layout } from './layout.ts';
import type { SquareList } from './square-list.ts';
import { Whitespace } from './whitespace.ts';

/** The search ends after `WORK` units of `Whitespace.work`, or after `TRIES_A_PAIR` tries for each pair of squares. */
const WORK = 40_000_000;
const TRIES_A_PAIR = 20;
const MOST_SEARCHED = 2000;

export function measurePlaced({ sides, xs }: Layout): number {
  return sides.reduce((area, side, rank) => area + (Number.isNaN(xs[rank]) ? 0 : side * side), 0);
}

/** Layouts that lie within the container. The first is that of online `greedy`, when it skips what does not fit. */
export function* listPartialLayouts(
  { sides, indices }: SquareList,
  container: Size,
  ruler: LenientRuler,
): Generator<Layout> {
  const greedy = Greedy.after(container, []);
  const online = new Layout(sides);
  for (const rank of [...sides.keys()].sort((a, b) => indices[a]! - indices[b]!)) {
    const position = greedy.place(sides[rank]!);
    if (position) online.put(rank, position.x, position.y);
  }
  yield online;
  if (sides.length <= MOST_SEARCHED) yield searchOrders(sides, container, ruler);
}

/** Local search over the order of the squares, each of which takes its least position if it has one. */
function searchOrders(sides: Float64Array, container: Size, ruler: LenientRuler): Layout {
  const whitespace = new Whitespace(sides.at(-1)!, ruler.slack);
  const attempt = (order: readonly number[]): { order: readonly number[]; layout: Layout; area: number } => {
    const layout = new Layout(sides);
    whitespace.clear(container);
    for (const rank of order) {
      const position = whitespace.takeLeast(sides[rank]!);
      if (position) layout.put(rank, position.x, position.y);
    }
    return { order, layout, area: measurePlaced(layout) };
  };
  const ranks = [...sides.keys()];
  let best = attempt(ranks);
  const isWorthGoingOn = (): boolean => whitespace.work < WORK && best.area < container.width * container.height;
  const consider = (order: readonly number[]): void => {
    const trial = attempt(order);
    if (trial.area >= best.area) best = trial;
  };
  // A few large squares often keep out many smaller ones, so this moves more and more of the largest to the end.
  for (let first = 1; first < ranks.length && isWorthGoingOn(); first = Math.ceil(1.2 * first))
    consider([...ranks.slice(first), ...ranks.slice(0, first)]);
  const random = seededRandom(1);
  for (let tries = TRIES_A_PAIR * ranks.length ** 2; tries > 0 && isWorthGoingOn(); tries--) {
    const [a, b] = [random() ** 2, random()].map((part) => Math.floor(part * ranks.length)) as [number, number];
    consider(best.order.with(a, best.order[b]!).with(b, best.order[a]!));
  }
  return best.layout;
}
