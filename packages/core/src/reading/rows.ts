import { InputError, locate, quote } from '../input-error.ts';
import type { SquareId } from '../packing/document.ts';
import type { Entry, Reading } from './entry.ts';
import type { Fields } from './fields.ts';
import { splitSize } from './units.ts';

const MAX_COPIES = 10_000_000;
const TOTALS = /^(grand |sub)?totals?:?$|^sum:?$/i;

/** Reads a value that is neither missing nor empty. */
export type NumberReader = (value: unknown) => number;

const isEmpty = (value: unknown): boolean => value === undefined || value === null || value === '';

/** Reads one length, or a width and a height as in "64x32 px". */
export function readSize(value: unknown, toNumber: NumberReader, { units }: Reading): number[] {
  if (isEmpty(value)) return [];
  const parts = typeof value === 'string' ? splitSize(value.trim()).map((part) => units.strip(part)) : [value];
  if (parts.length > 2) throw new InputError(`${quote(String(value))} has more than a width and a height`);
  return parts.map(toNumber);
}

export function toEntry(
  [side, height = side]: readonly number[],
  { hasRectangles }: Reading,
  subject = 'this item',
): Entry {
  if (height === side) return { side: side! };
  if (hasRectangles) return { side: side!, height };
  throw new InputError(`${subject} is ${side} × ${height}, which is not a square; rectangles need an atlas`);
}

export function readRow(values: readonly unknown[], fields: Fields, toNumber: NumberReader, reading: Reading): Entry {
  const id = readId(values[fields.id]);
  const subject = id === undefined ? 'this item' : quote(String(id));
  if (TOTALS.test(String(id)))
    throw new InputError(`${subject} looks like a row of totals; remove it, or rename the square`);
  const copies = readCopies(values[fields.copies], toNumber, subject);
  const action = fields.action < 0 ? undefined : readAction(values[fields.action]);
  if (action === 'remove') {
    if (id === undefined) throw new InputError('a removal needs the id of its item');
    return { side: Number.NaN, id, copies, action };
  }

  const size = readSize(values[fields.side], toNumber, reading);
  const lengths = [fields.width, fields.height].flatMap((at) => {
    const length = readSize(values[at], toNumber, reading);
    if (length.length > 1) throw new InputError(`${subject} has ${quote(String(values[at]))} for one length`);
    return length;
  });
  if (size.length === 0 && lengths.length < 2)
    throw new InputError(`${subject} has no ${fields.side < 0 ? 'width or no height' : 'side'}`);
  const { side, height } = toEntry(lengths.length === 2 ? lengths : size, reading, subject);
  // If a rectangle has a width and a height, its "size" means something else, such as a file size.
  if (
    size.length > 0 &&
    lengths.length > 0 &&
    lengths[0] !== size[0] &&
    !(reading.hasRectangles && lengths.length === 2)
  )
    throw new InputError(`${subject} has side ${size[0]} but is ${lengths[0]} across`);
  return { side, height, id, copies, action };
}

function readCopies(value: unknown, toNumber: NumberReader, subject: string): number {
  if (isEmpty(value)) return 1;
  if (/^\d{1,3}[.,]\d{3}$/.test(String(value)))
    throw new InputError(`${subject} has ${value} copies; write a whole number, with no separator`);
  const copies = toNumber(value);
  if (Number.isInteger(copies) && copies >= 0 && copies <= MAX_COPIES) return copies;
  throw new InputError(`${subject} has ${copies} copies; give a whole number from 0 to ${MAX_COPIES}`);
}

function readAction(value: unknown): Entry['action'] {
  const action = isEmpty(value) ? 'add' : String(value).trim().toLowerCase();
  if (action === 'add' || action === 'remove') return action;
  throw new InputError(`${quote(String(value))} is no action; write add or remove`);
}

function readId(value: unknown): SquareId | undefined {
  if (isEmpty(value)) return undefined;
  // A larger number would come back rounded, as some other square's id.
  if (typeof value === 'string' || (typeof value === 'number' && Math.abs(value) <= Number.MAX_SAFE_INTEGER))
    return value;
  throw new InputError('an id must be text, or a number below 2^53');
}

/** Reads parallel arrays as the columns of a table. */
export function readColumns(
  columns: readonly (readonly [string, readonly unknown[]])[],
  fields: Fields,
  toNumber: NumberReader,
  reading: Reading,
): Entry[] {
  const used = columns.filter((_, at) => Object.values(fields).includes(at));
  const label = used.map(([name]) => name).join(' and ');
  const [, first] = used[0]!;
  if (used.some(([, values]) => values.length !== first.length)) throw new InputError(`${label} differ in length`);
  return first.map((_, at) => {
    try {
      return readRow(
        columns.map(([, values]) => values[at]!),
        fields,
        toNumber,
        reading,
      );
    } catch (error) {
      throw locate(error, `element ${at + 1} of ${label}`);
    }
  });
}
