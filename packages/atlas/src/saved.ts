import { InputError } from '@squarena/core';
import { type AtlasOptions, checkCount, describeValue } from './settings.ts';
import type { Slot } from './slot.ts';

export const ATLAS_FORMAT = 'squarena-atlas/1';

export interface SavedAtlas {
  readonly format: typeof ATLAS_FORMAT;
  /** The options, with the width and height that the atlas has grown to. */
  readonly options: AtlasOptions;
  readonly pages: number;
  readonly nextId: number;
  readonly slots: readonly Slot[];
  /** For the fast strategy: each page's free space, or null for a page that has turned tight. */
  readonly free?: readonly (SavedFastPage | null)[];
}

/** The fast strategy's choices depend on how its free space is cut up. After a pin, only `isWorn` is needed. */
export interface SavedFastPage {
  /** Whether a cell was released. The format fixes this name. */
  readonly isWorn: boolean;
  /** The left edge and the height of each step of the skyline. */
  readonly steps?: readonly number[];
  readonly waste?: readonly (readonly [x: number, y: number, width: number, height: number])[];
  readonly rows?: readonly (readonly [x: number, y: number, right: number, height: number, length: number])[];
}

/** Checks the overall structure. The options and the slots are checked later, as they are used. */
export function checkSaved(json: unknown): SavedAtlas {
  if (typeof json !== 'object' || json === null)
    throw new InputError('expected a saved atlas, as in Atlas.fromJSON(JSON.parse(text))');
  const saved = json as SavedAtlas;
  if (saved.format !== ATLAS_FORMAT)
    throw new InputError(`format: this version reads "${ATLAS_FORMAT}" only, not ${describeValue(saved.format)}`);
  if (typeof saved.options !== 'object') throw new InputError('options: expected an object');
  if (!Array.isArray(saved.slots)) throw new InputError('slots: expected a list');
  checkCount('nextId', saved.nextId, 1, 2 ** 52);
  const { free, pages, options } = saved;
  if (options?.strategy === 'fast' && !(Array.isArray(free) && free.length === pages && free.every(isFastPage)))
    throw new InputError("free: expected each page's skyline, waste and rows");
  return saved;
}

function isFastPage(page: SavedFastPage | null): boolean {
  if (page === null) return true;
  const { isWorn, steps = [0, 0], waste = [], rows = [] } = Object(page) as SavedFastPage;
  const isSkyline =
    isLengths(steps) &&
    steps[0] === 0 &&
    steps.length % 2 === 0 &&
    steps.every((x, at) => at % 2 === 1 || !(x >= steps[at + 2]!));
  const isTable = (table: unknown, columns: number): boolean =>
    Array.isArray(table) && table.every((row) => isLengths(row) && row.length === columns);
  return typeof isWorn === 'boolean' && isSkyline && isTable(waste, 4) && isTable(rows, 5);
}

function isLengths(list: unknown): boolean {
  return Array.isArray(list) && list.every((value) => Number.isFinite(value) && value >= 0);
}
