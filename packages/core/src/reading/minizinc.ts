import { parseNumber } from '../formats/number-text.ts';
import { InputError } from '../input-error.ts';
import type { Entry, Reading } from './entry.ts';
import { findFields } from './fields.ts';
import { readColumns } from './rows.ts';

export const ASSIGNMENT = /^\s*[a-z]\w*\s*=/i;
const ARRAY = /\b([a-z]\w*)\s*=\s*(?:array1d\s*\([^[\];]*)?\[([^\]]*)\]/gi;

/** Reads MiniZinc data. It takes the only array, or the arrays that have column names such as `width`. */
export function entriesOfMiniZinc(text: string, reading: Reading): Entry[] {
  const arrays = [...text.replace(/%.*|\/\*[\s\S]*?(\*\/|$)/g, '').matchAll(ARRAY)].map(([, name, body]) => ({
    name: name!,
    cells: body!
      .split(',')
      .map((cell) => cell.trim())
      .filter((cell) => cell !== ''),
  }));
  const names = arrays.map(({ name }) => name);
  if (names.length === 0)
    throw new InputError('it looks like MiniZinc data, but holds no array such as a = [1, 2, 3];');
  const fields = findFields(names, {
    ...reading,
    column: reading.column ?? (names.length === 1 ? names[0] : undefined),
  });
  if (!fields) throw new InputError(`pick the array of sides with --column: ${names.slice(0, 20).join(', ')}`);
  return readColumns(
    arrays.map(({ name, cells }) => [name, cells] as const),
    fields,
    (cell) => parseNumber(String(cell)),
    reading,
  );
}
