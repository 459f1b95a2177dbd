import { InputError, locate, quote } from '../input-error.ts';
import type { SquareId } from '../packing/document.ts';
import type { Entry } from './entry.ts';

const MAX_COPIES = 10_000_000;
const TOTALS = /^(grand |sub)?totals?:?$|^sum:?$/i;
const NAMES = {
  side: ['side', 'sides', 'size', 'sizes', 'sidelength'],
  width: ['width', 'widths', 'w'],
  height: ['height', 'heights', 'h'],
  id: ['id', 'name'],
  copies: ['copies', 'count', 'demand', 'quantity', 'qty'],
};

/** Where in a row, or among an object's keys, each role stands; -1 for nowhere. */
export type Fields = Readonly<Record<keyof typeof NAMES, number>>;

/** Null when no name says where the sides are. */
export function findFields(names: readonly string[], column: string | undefined): Fields | null {
  const plain = names.map(plainName);
  const find = (role: keyof typeof NAMES): number => {
    const found = plain.flatMap((name, at) => (NAMES[role].includes(name) ? [at] : []));
    if (role === 'id') return plain.includes('id') ? plain.indexOf('id') : (found[0] ?? -1);
    if (found.length < 2) return found[0] ?? -1;
    const advice = role === 'copies' ? 'remove one' : 'pick one with --column';
    throw new InputError(
      `both ${quote(names[found[0]!]!)} and ${quote(names[found[1]!]!)} could be the ${role}; ${advice}`,
    );
  };
  if (column !== undefined) {
    const exact = names.findIndex((name) => name.trim() === column);
    const named = exact >= 0 ? exact : plain.indexOf(plainName(column));
    const side = /^[1-9]\d*$/.test(column) && Number(column) <= names.length ? Number(column) - 1 : named;
    const copies = find('copies');
    return side < 0 ? null : { side, width: -1, height: -1, id: find('id'), copies: copies === side ? -1 : copies };
  }
  const [side, width, height] = [find('side'), find('width'), find('height')];
  if (side < 0 && (width < 0 || height < 0)) return null;
  return { side, width, height, id: find('id'), copies: find('copies') };
}

export function expectedFields(column: string | undefined): string {
  return column === undefined ? '"side", "size", or "width" and "height" (--column names another)' : quote(column);
}

/** `numberOf` reads a value that is neither missing nor empty. */
export function entryOf<Value>(values: readonly Value[], fields: Fields, numberOf: (value: Value) => number): Entry {
  const numberAt = (at: number): number | undefined => {
    const value = values[at];
    return value === undefined || value === null || value === '' ? undefined : numberOf(value);
  };
  const width = numberAt(fields.width);
  const height = numberAt(fields.height);
  const side = numberAt(fields.side) ?? (height === undefined ? undefined : width);
  const id = idOf(values[fields.id]);
  const subject = id === undefined ? 'this item' : quote(String(id));
  if (TOTALS.test(String(id)))
    throw new InputError(`${subject} looks like a row of totals; remove it, or rename the square`);
  if (side === undefined) throw new InputError(`${subject} has no ${fields.side < 0 ? 'width or no height' : 'side'}`);
  if (width !== undefined && height !== undefined && width !== height) {
    throw new InputError(`${subject} is ${width} × ${height}, which is not a square`);
  }
  if ((width ?? height ?? side) !== side)
    throw new InputError(`${subject} has side ${side} but is ${width ?? height} across`);
  if (/^\d{1,3}[.,]\d{3}$/.test(String(values[fields.copies]))) {
    throw new InputError(`${subject} has ${values[fields.copies]} copies; write a whole number, with no separator`);
  }
  const copies = numberAt(fields.copies) ?? 1;
  if (!Number.isInteger(copies) || copies < 0 || copies > MAX_COPIES) {
    throw new InputError(`${subject} has ${copies} copies; give a whole number from 0 to ${MAX_COPIES}`);
  }
  return { side, id, copies };
}

function idOf(value: unknown): SquareId | undefined {
  if (value === undefined || value === null || value === '') return undefined;
  // A larger number would come back rounded, as some other square's id.
  if (typeof value === 'string' || (typeof value === 'number' && Math.abs(value) <= Number.MAX_SAFE_INTEGER))
    return value;
  throw new InputError('an id must be text, or a number below 2^53');
}

/** "Side length (mm)" is "sidelength". */
function plainName(name: string): string {
  return name.toLowerCase().replace(/[([].*|[\s_*:-]/g, '');
}

/** Arrays that stand side by side, like the columns of a table. */
export function entriesOfColumns<Value>(
  columns: readonly (readonly [string, readonly Value[]])[],
  fields: Fields,
  numberOf: (value: Value) => number,
): Entry[] {
  const used = columns.filter((_, at) => Object.values(fields).includes(at));
  const label = used.map(([name]) => name).join(' and ');
  const [, first] = used[0]!;
  if (used.some(([, values]) => values.length !== first.length)) throw new InputError(`${label} differ in length`);
  return first.map((_, at) => {
    try {
      return entryOf(
        columns.map(([, values]) => values[at]!),
        fields,
        numberOf,
      );
    } catch (error) {
      throw locate(error, `element ${at + 1} of ${label}`);
    }
  });
}
