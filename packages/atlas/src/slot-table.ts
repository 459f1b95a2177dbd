import type { Slot, SlotId } from './slot.ts';

/** Whether an id is a whole number from 0 to 2^30 − 1. */
const isIndex = (id: SlotId): id is number => typeof id === 'number' && id === (id & 0x3fffffff);

/** Slots by id. Most ids are small whole numbers, which an object stores several times as fast as a `Map`. */
export class SlotTable {
  private readonly byIndex: Record<number, Slot> = {};
  private readonly others = new Map<SlotId, Slot>();

  get(id: SlotId): Slot | undefined {
    return isIndex(id) ? this.byIndex[id] : this.others.get(id);
  }

  has(id: SlotId): boolean {
    return this.get(id) !== undefined;
  }

  add(slot: Slot): Slot {
    if (isIndex(slot.id)) this.byIndex[slot.id] = slot;
    else this.others.set(slot.id, slot);
    return slot;
  }

  delete(id: SlotId): void {
    if (isIndex(id)) delete this.byIndex[id];
    else this.others.delete(id);
  }

  list(): Slot[] {
    return [...Object.values(this.byIndex), ...this.others.values()];
  }
}
