import { enlarge } from './enlarge.ts';

/** 32 to an octave. Sizes beyond these 64 octaves share the first and the last bucket. */
const BUCKETS = 2048;
/** Where the first size that is seen goes: 24 octaves from the top. */
const FIRST_BUCKET = 1280;
const WORDS = BUCKETS / 32;
const bits: DataView = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** Ids from 1 up, roughly in order of size: a linked list for each bucket, and a bit for each list that is in use. */
export class SizeBuckets {
  /** The first id of each bucket, or 0; then the bits. */
  private readonly heads = new Int32Array(BUCKETS + WORDS);
  /** Two for each id: the next id, and the one before or else the complement of the bucket. */
  private links = new Int32Array(256);
  private offset = 0;
  /** No word above this has a bit set. */
  private topWord = 0;

  bucketOf(size: number): number {
    bits.setFloat64(0, size, true);
    const bucket = (bits.getInt32(4, true) >> 15) - this.offset;
    return bucket < 0 ? 0 : bucket < BUCKETS ? bucket : BUCKETS - 1;
  }

  add(id: number, size: number): void {
    if (this.offset === 0) {
      bits.setFloat64(0, size, true);
      this.offset = (bits.getInt32(4, true) >> 15) - FIRST_BUCKET;
    }
    while (2 * id >= this.links.length) this.links = enlarge(this.links);
    const { heads, links } = this;
    const bucket = this.bucketOf(size);
    const next = heads[bucket]!;
    links[2 * id] = next;
    links[2 * id + 1] = ~bucket;
    links[2 * next + 1] = id;
    heads[bucket] = id;
    heads[BUCKETS + (bucket >> 5)]! |= 1 << bucket;
    if (bucket >> 5 > this.topWord) this.topWord = bucket >> 5;
  }

  remove(id: number): void {
    const { heads, links } = this;
    const next = links[2 * id]!;
    const before = links[2 * id + 1]!;
    links[2 * next + 1] = before;
    if (before > 0) {
      links[2 * before] = next;
    } else {
      heads[~before] = next;
      if (next === 0) heads[BUCKETS + (~before >> 5)]! &= ~(1 << ~before);
    }
  }

  first(bucket: number): number {
    return this.heads[bucket]!;
  }

  /** 0 at the end of a bucket. */
  next(id: number): number {
    return this.links[2 * id]!;
  }

  /** The lowest bucket in use from this one up, or -1. */
  upFrom(bucket: number): number {
    for (let word = bucket >> 5, mask = -1 << bucket; word <= this.topWord; word++, mask = -1) {
      const used = this.heads[BUCKETS + word]! & mask;
      if (used !== 0) return 32 * word + 31 - Math.clz32(used & -used);
    }
    return -1;
  }

  /** The highest bucket in use below this one, or -1. */
  below(bucket: number = BUCKETS): number {
    const start = Math.min(bucket - 1, 32 * this.topWord + 31);
    for (let word = start >> 5, mask = ~(-2 << start); word >= 0; word--, mask = -1) {
      const used = this.heads[BUCKETS + word]! & mask;
      if (used !== 0) return 32 * word + 31 - Math.clz32(used);
    }
    return -1;
  }
}
