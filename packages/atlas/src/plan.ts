import type { Size } from '@squarena/core';
import { growToHold } from './growth.ts';
import type { Settings } from './settings.ts';
import { type AtlasItem, measureSlots, type Slot } from './slot.ts';

/** All tries together place about this many items, so a short list gets many tries and a long one gets one. */
const WORK = 20_000;
/** The sort keys to try. The item with the greatest key goes first. */
const ORDERS: readonly ((item: Size) => number)[] = [
  ({ height }) => height,
  ({ width, height }) => Math.max(width, height),
  ({ width, height }) => width * height,
  ({ width }) => width,
];
/** The widths to try for a page that may grow wider, as multiples of the square root of the items' area. */
const WIDTHS = [1.026, 1, 1.1, 0.9, 1.2, 0.95, 1.05, 1.15, 0.85, 1.3, 0.8, 1.4, 0.75];

export interface Start {
  readonly settings: Settings;
  readonly size: Size;
  readonly slots: readonly Slot[];
  /**
   * Makes a copy of the atlas that has this width and grows no wider. Returns a function that adds an item to the copy.
   */
  tryOut(width: number): (item: Size) => Slot | null;
}

/** Tries a list in several orders and widths. The best try places the most area, then in the fewest and smallest pages. */
export function planList(items: readonly AtlasItem[], start: Start): (Slot | null)[] {
  const { settings, size, slots } = start;
  const widths = listWidths(items, start);
  const tries = ORDERS.flatMap((key, rank) => widths.map((width, at) => ({ key, width, rank: at + 2 * rank })))
    .sort((a, b) => a.rank - b.rank)
    .slice(0, Math.max(2, WORK / (items.length + slots.length)));
  const lying = items.map(({ width, height }) =>
    settings.rotate && height > width ? { width: height, height: width } : { width, height },
  );
  const plans = tries.map(({ key, width }) => {
    const add = start.tryOut(width);
    const places: (Slot | null)[] = items.map(() => null);
    const order = [...items.keys()].sort(
      (a, b) => key(lying[b]!) - key(lying[a]!) || lying[b]!.width - lying[a]!.width,
    );
    for (const at of order) places[at] = add(items[at]!);
    const placed = places.filter((slot) => slot !== null);
    const used = measureSlots([...slots, ...placed]);
    const grown = growToHold(used, size, settings);
    const costs = [
      items.reduce((area, item, at) => area + (places[at] ? 0 : item.width * item.height), 0),
      placed.reduce((last, { page }) => Math.max(last, page), 0),
      grown.width * grown.height,
      used.width * used.height,
    ];
    return { places, costs };
  });
  return plans.sort((a, b) => a.costs.map((cost, at) => cost - b.costs[at]!).find(Boolean) ?? 0)[0]!.places;
}

function listWidths(items: readonly AtlasItem[], { settings, size, slots }: Start): number[] {
  const { gap, rotate, maxWidth, maxHeight } = settings;
  const area = [...slots, ...items].reduce((sum, { width, height }) => sum + (width + gap) * (height + gap), 0);
  const widest = items.reduce((most, { width, height }) => {
    const least =
      rotate && height <= maxWidth && width <= maxHeight && (height < width || height > maxHeight) ? height : width;
    return least <= maxWidth ? Math.max(most, least) : most;
  }, 0);
  const widths = WIDTHS.map((factor) => Math.max(widest, factor * Math.sqrt(area)));
  // Where the height may run out, the greatest width is tried first.
  if (maxHeight * widths[0]! < 2 * area || maxHeight < 2 * widest) widths.unshift(maxWidth);
  return [...new Set(widths.map((width) => growToHold({ width, height: 0 }, size, settings).width))];
}
