import { dsvFormat } from 'd3-dsv';
import { InputError, quote } from '../input-error.ts';
import { Decimals } from './decimals.ts';
import { type Entry, type LineReader, NOTHING, type Reading } from './entry.ts';
import { type Fields, findFields } from './fields.ts';
import { HASH } from './list.ts';
import { readRow } from './rows.ts';

const COMMENT_LINE = /* @__PURE__ */ new RegExp(`^\\s*(${HASH.source}|//)`);
const DELIMITERS = ['\t', ';', ',', '|', ' '];
/** A quote that is never closed would otherwise swallow the rest of the input. */
const MAX_ROW_LENGTH = 65_536;

export interface Header {
  readonly delimiter: string;
  readonly names: readonly string[];
  readonly fields: Fields;
}

/** Reads a line as a header. Returns null if it names no column of sides. */
export function asHeader(line: string, reading: Reading): Header | null {
  if (line.length > MAX_ROW_LENGTH) return null;
  const unquoted = line.replace(/"[^"]*"/g, '');
  // A line without a delimiter is one column. Spaces are tried last, because a row of words is more often a title.
  const present = DELIMITERS.filter(
    (delimiter) => unquoted.trim().includes(delimiter) || (delimiter === '\t' && unquoted.includes('\t')),
  );
  for (const delimiter of present.some((mark) => mark !== ' ') ? present.filter((mark) => mark !== ' ') : [';', ' ']) {
    const names = cellsOf(line, delimiter);
    const fields = findFields(names, reading);
    if (fields && (delimiter !== ' ' || reading.column !== undefined || namesOnlyFields(names, fields)))
      return { delimiter, names, fields };
  }
  return null;
}

/** Reads the rows that follow the header of a CSV file or a similar table. */
export function tableReader({ delimiter, names, fields }: Header, reading: Reading): LineReader {
  const decimals = new Decimals(reading.decimal);
  const endsInsideQuotes = new RegExp(`(^|[${delimiter}])"([^"]|"")*$`);
  const closedCells = new RegExp(`(^|[${delimiter}])"([^"]|"")*"(?!")`, 'g');
  let unfinished = '';
  let hasRows = false;
  return {
    read(line: string): readonly Entry[] {
      const row = unfinished + line;
      if (row.length > MAX_ROW_LENGTH)
        throw new InputError(`a row is longer than ${MAX_ROW_LENGTH} characters; is a quote left open?`);
      unfinished = row.includes('"') && endsInsideQuotes.test(row.replace(closedCells, '$1')) ? `${row}\n` : '';
      if (unfinished) return NOTHING;
      const cells = cellsOf(row, delimiter);
      // "#7" in the first column is an id.
      const isComment =
        COMMENT_LINE.test(row) && (fields.id !== 0 || cells.length !== names.length || /^\s*#\s/.test(row));
      if (isComment || cells.every((cell) => cell === '')) return NOTHING;
      if (cells.slice(names.length).some((cell) => cell !== '')) {
        throw new InputError(
          `it has ${cells.length} cells under a header of ${names.length}; quote a cell that holds "${delimiter}"`,
        );
      }
      hasRows = true;
      const values = cells.map((cell, at) => (at === fields.id ? cell : cell.replace(/\s+#.*/, '')));
      return [readRow(values, fields, (cell) => decimals.number(cell as string), reading)];
    },
    end(): readonly Entry[] {
      if (unfinished) throw new InputError('the last row has a quote that is never closed');
      const number = hasRows ? undefined : names.find((name) => /^[+-]?[.,]?\d/.test(name));
      if (number !== undefined)
        throw new InputError(
          `the header holds ${quote(number)}, and no row follows; give one item a row, not one a column`,
        );
      return NOTHING;
    },
  };
}

export function cellsOf(row: string, delimiter: string): string[] {
  const text = delimiter === ' ' ? row.trim().replace(/\s+/g, ' ') : row;
  if (!text.includes('"')) return text.split(delimiter).map((cell) => cell.trim());
  // People type a space between the delimiter and an opening quote.
  const tight = delimiter === ' ' ? text : text.replace(/ *("(?:[^"]|"")*")/g, '$1');
  return (dsvFormat(delimiter).parseRows(tight)[0] ?? []).map((cell) => cell.trim());
}

function namesOnlyFields(names: readonly string[], fields: Fields): boolean {
  return names.every((_, at) => Object.values(fields).includes(at));
}
