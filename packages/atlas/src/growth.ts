import type { Size } from '@squarena/core';
import type { Settings } from './settings.ts';

/** The next size to try for an item that did not fit, or null at the limit. The shorter side grows first. */
export function enlargeFor(
  item: Size,
  { width, height }: Size,
  { grow, gap, maxWidth, maxHeight }: Settings,
): Size | null {
  const isWider = item.width > width || (item.height <= height && width <= height);
  const step = (length: number, by: number): number => length + (grow === 'power-of-two' ? length : by + gap);
  if (width < maxWidth && (isWider || height >= maxHeight))
    return { width: Math.min(maxWidth, step(width, item.width)), height };
  return height < maxHeight ? { width, height: Math.min(maxHeight, step(height, item.height)) } : null;
}

/** The least size that an atlas of this size may grow to, and that holds `needed` as far as the limit allows. */
export function growToHold(needed: Size, size: Size, { grow, maxWidth, maxHeight }: Settings): Size {
  const extend = (length: number, least: number, most: number): number =>
    least <= length ? length : Math.min(most, grow === 'power-of-two' ? extend(2 * length, least, most) : least);
  return { width: extend(size.width, needed.width, maxWidth), height: extend(size.height, needed.height, maxHeight) };
}
