import { InputError, type Size } from '@squarena/core';
import { checkLength, describeValue } from './settings.ts';

export type SlotId = string | number;

export interface AtlasItem extends Size {
  readonly id?: SlotId;
}

/** Where an item lies. For a rotated item, `width` and `height` are those after the rotation. */
export interface Slot {
  readonly id: SlotId;
  readonly page: number;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly rotated?: true;
}

export function checkItem(width: number, height: number, id?: SlotId, taken?: { has(id: SlotId): boolean }): void {
  checkLength('width', width);
  checkLength('height', height);
  if (id === undefined) return;
  if (typeof id !== 'string' && !Number.isFinite(id))
    throw new InputError(`an id must be text or a number, not ${describeValue(id)}`);
  if (taken?.has(id)) throw new InputError(`the id ${describeValue(id)} is in use`);
}

/** The least size at the origin that holds all the slots. */
export function measureSlots(slots: Iterable<Slot>): Size {
  let [width, height] = [0, 0];
  for (const slot of slots) {
    width = Math.max(width, slot.x + slot.width);
    height = Math.max(height, slot.y + slot.height);
  }
  return { width, height };
}
