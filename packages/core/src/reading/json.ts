import { parseNumber } from '../formats/number-text.ts';
import { parseJson } from '../formats/parse-json.ts';
import { InputError, locate, quote } from '../input-error.ts';
import { DOCUMENT_FORMAT } from '../packing/document.ts';
import type { Entry, ReadOptions } from './entry.ts';
import { entriesOfColumns, entryOf, expectedFields, findFields } from './fields.ts';

const LIST_NAMES = ['squares', 'items', 'rectangles'];
const LIST_NAME = /^(squares|items|rectangles|sides?|sizes?|widths?)$/i;

/** Whether the line is a whole object that stands for one square, and not a file's first line. */
export function isItemLine(line: string): boolean {
  try {
    const value: unknown = JSON.parse(line);
    return (
      isObject(value) && !Object.entries(value).some(([name, field]) => Array.isArray(field) && LIST_NAME.test(name))
    );
  } catch {
    // One that is broken within its own braces is still best reported by its line.
    return /^\s*\{[^[]*\}\s*$/.test(line);
  }
}

/** One line of NDJSON. */
export function entryOfLine(line: string, options: ReadOptions): Entry {
  let item: unknown;
  try {
    item = JSON.parse(line);
  } catch {
    throw new InputError(`${quote(line.trim())} is not a whole JSON object`);
  }
  return entryOfItem(item, options);
}

/** An array of sides or of objects, an object that holds one or several as columns, or a packing document. */
export function entriesOfJson(text: string, options: ReadOptions): Entry[] {
  const value = parseJson(text);
  const columns = Object.entries(isObject(value) ? value : {}).filter(
    (entry): entry is [string, unknown[]] => Array.isArray(entry[1]) && !entry[1].some(isObject),
  );
  const fields = findFields(
    columns.map(([name]) => name),
    options.column,
  );
  if (fields) return entriesOfColumns(columns, fields, numberOf);
  return itemsOf(value).map((item, at) => {
    try {
      return entryOfItem(item, options);
    } catch (error) {
      throw locate(error, `item ${at}`);
    }
  });
}

function itemsOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  if (!isObject(value)) return [value];
  if (typeof value.format === 'string' && value.format.startsWith('squarena/') && value.format !== DOCUMENT_FORMAT) {
    throw new InputError(`format: this version reads "${DOCUMENT_FORMAT}" only`);
  }
  const items = LIST_NAMES.map((name) => value[name]).find(Array.isArray);
  if (!items) return [value];
  // A packing document: back into the order of its input.
  const indexOf = (item: unknown): number => (isObject(item) && typeof item.index === 'number' ? item.index : 0);
  return Array.isArray(value.rejected) ? [...items, ...value.rejected].sort((a, b) => indexOf(a) - indexOf(b)) : items;
}

function entryOfItem(item: unknown, { column }: ReadOptions): Entry {
  if (!isObject(item)) return { side: numberOf(item) };
  const fields = findFields(Object.keys(item), column);
  if (!fields) throw new InputError(`${quote(JSON.stringify(item))} has no field ${expectedFields(column)}`);
  return entryOf(Object.values(item), fields, numberOf);
}

function numberOf(value: unknown): number {
  if (typeof value === 'number') return value;
  return parseNumber(typeof value === 'string' ? value.trim() : JSON.stringify(value));
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
