import { parseNumber } from '../formats/number-text.ts';
import { parseJson } from '../formats/parse-json.ts';
import { InputError, locate, quote } from '../input-error.ts';
import { DOCUMENT_FORMAT } from '../packing/document.ts';
import type { Entry, Reading } from './entry.ts';
import { expectedFields, findFields, findRemovalFields } from './fields.ts';
import { readColumns, readRow, readSize, toEntry } from './rows.ts';

const LIST_NAMES = ['squares', 'items', 'rectangles'];
const LIST_NAME = /^(squares|items|rectangles|sides?|sizes?|widths?|lengths?)$/i;

/** Whether the line is a whole object that stands for one square, and not a file's first line. */
export function isItemLine(line: string, reading: Reading): boolean {
  try {
    const value: unknown = JSON.parse(line);
    if (!isObject(value) || findList(value, reading)) return false;
    return !Object.entries(value).some(([name, field]) => Array.isArray(field) && LIST_NAME.test(name));
  } catch {
    // Invalid JSON between a pair of braces still counts as an item, so that the error names its line.
    return /^\s*\{[^[]*\}\s*$/.test(line);
  }
}

/** Reads one line of NDJSON. */
export function entryOfLine(line: string, options: Reading): Entry {
  let item: unknown;
  try {
    item = JSON.parse(line);
  } catch {
    throw new InputError(`${quote(line.trim())} is not a whole JSON object`);
  }
  return entryOfItem(item, options);
}

/**
 * Reads an array of sides or of objects, an object that holds such an array, an object of columns, or a packing
 * document.
 */
export function entriesOfJson(text: string, options: Reading): Entry[] {
  const value = parseJson(text);
  const columns = Object.entries(isObject(value) ? value : {}).filter(
    (entry): entry is [string, unknown[]] => Array.isArray(entry[1]) && !entry[1].some(isObject),
  );
  const fields = findFields(
    columns.map(([name]) => name),
    options,
  );
  if (fields) return readColumns(columns, fields, numberOf, options);
  return itemsOf(value, options).map((item, at) => {
    try {
      return entryOfItem(item, options);
    } catch (error) {
      throw locate(error, `item ${at}`);
    }
  });
}

function itemsOf(value: unknown, reading: Reading): unknown[] {
  if (Array.isArray(value)) return value;
  if (!isObject(value)) return [value];
  if (typeof value.format === 'string' && value.format.startsWith('squarena/') && value.format !== DOCUMENT_FORMAT) {
    throw new InputError(`format: this version reads "${DOCUMENT_FORMAT}" only`);
  }
  const items = findList(value, reading);
  if (!items) return [value];
  // In a packing document, the placed and the rejected squares are sorted back into the order of the input.
  const indexOf = (item: unknown): number => (isObject(item) && typeof item.index === 'number' ? item.index : 0);
  return Array.isArray(value.rejected) ? [...items, ...value.rejected].sort((a, b) => indexOf(a) - indexOf(b)) : items;
}

/**
 * Finds the list of items in an object. It prefers an array with one of `LIST_NAMES`, and then an array of objects that
 * have sizes. Otherwise it takes the only array of objects, unless the object has a size itself.
 */
function findList(value: Record<string, unknown>, reading: Reading): unknown[] | undefined {
  const arrays = Object.entries(value).filter((entry): entry is [string, unknown[]] => Array.isArray(entry[1]));
  const named = LIST_NAMES.flatMap((listName) => arrays.filter(([name]) => name.toLowerCase() === listName));
  if (named.length > 0) return named[0]![1];
  const lists = arrays.map(([, list]) => list).filter((list) => isObject(list[0]));
  const isItem = (object: object): boolean => findFields(Object.keys(object), reading) !== null;
  const ofItems = lists.filter((list) => isItem(list[0] as object));
  if (ofItems.length > 1) throw new InputError(`several arrays could be the list; call the right one "items"`);
  return ofItems[0] ?? (lists.length === 1 && !isItem(value) ? lists[0] : undefined);
}

function entryOfItem(item: unknown, reading: Reading): Entry {
  if (Array.isArray(item) && item.length === 2 && reading.hasRectangles) return toEntry(item.map(numberOf), reading);
  if (!isObject(item))
    return toEntry(typeof item === 'string' && item ? readSize(item, numberOf, reading) : [numberOf(item)], reading);
  const names = Object.keys(item);
  const fields = findFields(names, reading) ?? findRemovalFields(names, reading);
  if (!fields) throw new InputError(`${quote(JSON.stringify(item))} has no field ${expectedFields(reading.column)}`);
  return readRow(Object.values(item), fields, numberOf, reading);
}

function numberOf(value: unknown): number {
  if (typeof value === 'number') return value;
  return parseNumber(typeof value === 'string' ? value.trim() : JSON.stringify(value));
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
