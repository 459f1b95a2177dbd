import { sizeClassOf } from './geometry.ts';
import { InputError } from './input-error.ts';
import { MAX_LENGTH, MIN_LENGTH, MIN_RELATIVE_SIDE } from './limits.ts';
import { type Random, seededRandom } from './random.ts';
import { findByName } from './registry.ts';

export interface SequenceOptions {
  /** Default: 1. */
  readonly seed?: number;
  /** At most this many sides. Default: 100, or no limit when `area` is given. */
  readonly count?: number;
  /** Stop before the total area would pass this. */
  readonly area?: number;
  readonly min?: number;
  readonly max?: number;
}

interface Range {
  readonly min: number;
  readonly max: number;
}

export interface SequenceEntry {
  readonly name: string;
  readonly summary: string;
  /** The default `min` as a fraction of `max`. A sequence without one takes no range. */
  readonly span?: number;
  readonly order?: 'increasing' | 'decreasing';
  /** The area of the whole endless sequence, where that is finite. */
  readonly totalArea?: number;
  /** Returns a function from an index to its side, to be called for 0, 1, 2 and so on. */
  start(random: Random, range: Range): (index: number) => number;
}

const DEFAULT_COUNT = 100;
const DEFAULT_MAX = 1 / 4;
/** With the default `max`, this span reaches down to the least side that the unit square takes. */
const WIDEST_SPAN = MIN_RELATIVE_SIDE / DEFAULT_MAX;
const MAX_SORTED_COUNT = 10_000_000;
const BOUNDARY_EXCESS = 1e-6;

export const SEQUENCES: readonly SequenceEntry[] = [
  { name: 'uniform', summary: 'uniform up to 1/4', span: WIDEST_SPAN, start: uniform },
  { name: 'log-uniform', summary: 'log-uniform from 1/128 to 1/4', span: 1 / 32, start: logUniform },
  { name: 'equal', summary: 'one seeded side from 1/32 to 1/4, repeated', span: 1 / 8, start: equal },
  { name: 'boundary', summary: 'just over a power of two, from 1/64 to 1/4', span: 1 / 16, start: boundary },
  { name: 'increasing', summary: 'uniform, smallest first', span: WIDEST_SPAN, order: 'increasing', start: uniform },
  { name: 'decreasing', summary: 'uniform, largest first', span: WIDEST_SPAN, order: 'decreasing', start: uniform },
  { name: 'consecutive', summary: '1, 2, 3, …', start: () => (index) => index + 1 },
  {
    name: 'reciprocal',
    summary: '1/2, 1/3, 1/4, …',
    totalArea: Math.PI ** 2 / 6 - 1,
    start: () => (index) => 1 / (index + 2),
  },
];

/** The sides of a named sequence. Equal options give equal sides. */
export function generateSequence(name: string, options: SequenceOptions = {}): Iterable<number> {
  const entry = findByName(SEQUENCES, name, 'sequence');
  const { seed = 1, area = Infinity, count = options.area === undefined ? DEFAULT_COUNT : Infinity } = options;
  if (!(area > 0)) throw new InputError(`the area must be positive, not ${area}`);
  if (options.count !== undefined && !(Number.isSafeInteger(count) && count >= 0)) {
    throw new InputError(`the count must be a whole number, 0 or more, not ${count}`);
  }
  if (count === Infinity && area >= (entry.totalArea ?? Infinity)) {
    throw new InputError(`the ${name} sequence never reaches area ${area}, so give a count`);
  }
  const sides = upTo(entry.start(seededRandom(seed), rangeOf(entry, options)), count, area);
  return entry.order ? sorted(sides, entry.order) : sides;
}

function rangeOf({ name, span }: SequenceEntry, options: SequenceOptions): Range {
  if (span === undefined && (options.min ?? options.max) !== undefined) {
    throw new InputError(`the ${name} sequence takes no min or max`);
  }
  const max = options.max ?? DEFAULT_MAX;
  const min = options.min ?? max * (span ?? 1);
  if (!(min >= MIN_LENGTH && min <= max && max <= MAX_LENGTH)) {
    throw new InputError(`sides need ${MIN_LENGTH} ≤ min ≤ max ≤ ${MAX_LENGTH}, but min is ${min} and max is ${max}`);
  }
  return { min, max };
}

function* upTo(sideAt: (index: number) => number, count: number, area: number): Generator<number> {
  let total = 0;
  for (let index = 0; index < count; index++) {
    const side = sideAt(index);
    total += side * side;
    if (total > area) return;
    yield side;
  }
}

function sorted(sides: Iterable<number>, order: 'increasing' | 'decreasing'): Float64Array {
  const all: number[] = [];
  for (const side of sides) {
    if (all.push(side) > MAX_SORTED_COUNT) {
      throw new InputError(`the ${order} sequence is sorted in memory, and holds ${MAX_SORTED_COUNT} sides at most`);
    }
  }
  const increasing = Float64Array.from(all).sort();
  return order === 'increasing' ? increasing : increasing.reverse();
}

function uniform(random: Random, { min, max }: Range): () => number {
  return () => Math.max(min, max - random() * (max - min));
}

function logUniform(random: Random, { min, max }: Range): () => number {
  return () => Math.max(min, max * (min / max) ** random());
}

function equal(random: Random, range: Range): () => number {
  const side = uniform(random, range)();
  return () => side;
}

/** Draws the smallest sides of their size classes, which waste three quarters of the area that a class reserves. */
function boundary(random: Random, { min, max }: Range): () => number {
  const first = sizeClassOf(max) + 1;
  const last = sizeClassOf(min);
  if (first > last) throw new InputError(`no power of two lies from ${min} up to, but not including, ${max}`);
  return () => {
    const power = 2 ** -(first + Math.floor(random() * (last - first + 1)));
    return Math.min(max, power * (1 + BOUNDARY_EXCESS * (1 - random() / 2)));
  };
}
