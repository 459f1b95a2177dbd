/** A table never takes more memory than this. When it is full, it drops the positions that were cheapest to solve. */
export const TABLE_MEGABYTES = 64;

const FIRST_BUCKETS = 2 ** 10;
const WAYS = 4;
const NEVER_LOST = 0x7fff;

/**
 * For each position, the largest budget known to be survived and the least known to be lost.
 * Keys are kept whole and not as hashes, so an answer never belongs to another position.
 */
export class BudgetTable {
  /**
   * An entry is its key and then one word of budgets, which is never 0. The word's low half is the largest budget known
   * to be survived, and its high half is the least known to be lost.
   */
  private entries: Int32Array;
  private readonly stride: number;
  private buckets = FIRST_BUCKETS;
  private added = 0;

  constructor(private readonly keyWords: number) {
    this.stride = keyWords + 1;
    this.entries = new Int32Array(this.buckets * WAYS * this.stride);
  }

  /** Whether the position whose key starts at `at` survives `budget`, if that is known. */
  find(keys: Int32Array, at: number, budget: number): boolean | undefined {
    const slot = this.locate(keys, at);
    if (slot < 0) return undefined;
    const budgets = this.entries[slot + this.keyWords]!;
    return budget <= mostSurvived(budgets) ? true : budget >= leastLost(budgets) ? false : undefined;
  }

  note(keys: Int32Array, at: number, budget: number, isSurvived: boolean): void {
    let slot = this.locate(keys, at);
    if (slot < 0) {
      if (++this.added === this.buckets * 2) this.grow();
      slot = this.claim(keys, at);
    }
    const budgets = this.entries[slot + this.keyWords]!;
    this.entries[slot + this.keyWords] = isSurvived
      ? (budgets & ~0xffff) | budget
      : mostSurvived(budgets) | (budget << 16);
  }

  private firstSlot(keys: Int32Array, at: number): number {
    let hash = 0;
    for (let word = 0; word < this.keyWords; word++) {
      hash = Math.imul(hash ^ keys[at + word]!, 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    return (hash & (this.buckets - 1)) * WAYS * this.stride;
  }

  private locate(keys: Int32Array, at: number): number {
    const { entries, keyWords, stride } = this;
    const first = this.firstSlot(keys, at);
    for (let slot = first; slot < first + WAYS * stride && entries[slot + keyWords] !== 0; slot += stride) {
      let word = 0;
      while (word < keyWords && entries[slot + word] === keys[at + word]) word++;
      if (word === keyWords) return slot;
    }
    return -1;
  }

  /** An empty slot of the key's bucket, or else the one with the least budget. */
  private claim(keys: Int32Array, at: number): number {
    const { entries, keyWords, stride } = this;
    const first = this.firstSlot(keys, at);
    let cheapest = first;
    let leastBudget = Infinity;
    for (let slot = first; slot < first + WAYS * stride && leastBudget > 0; slot += stride) {
      const budgets = entries[slot + keyWords]!;
      const budget = mostSurvived(budgets) || leastLost(budgets);
      if (budget >= leastBudget) continue;
      cheapest = slot;
      leastBudget = budget;
    }
    for (let word = 0; word < keyWords; word++) entries[cheapest + word] = keys[at + word]!;
    entries[cheapest + keyWords] = NEVER_LOST << 16;
    return cheapest;
  }

  private grow(): void {
    const { entries: old, keyWords, stride } = this;
    if (2 * old.byteLength > TABLE_MEGABYTES * 2 ** 20) return;
    this.buckets *= 2;
    this.entries = new Int32Array(2 * old.length);
    for (let slot = 0; slot < old.length; slot += stride) {
      if (old[slot + keyWords] !== 0) this.entries[this.claim(old, slot) + keyWords] = old[slot + keyWords]!;
    }
  }
}

function mostSurvived(budgets: number): number {
  return budgets & 0xffff;
}

function leastLost(budgets: number): number {
  return budgets >> 16;
}
