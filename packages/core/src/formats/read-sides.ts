import { InputError, locate, quote } from '../input-error.ts';
import type { SideBatch } from '../packing/batch.ts';
import type { SquareId } from '../packing/document.ts';
import { splitLines } from './lines.ts';
import { parseNumber } from './number-text.ts';

interface Entry {
  readonly side: number;
  readonly id?: SquareId;
}

/**
 * Reads one side a line, as a number, a fraction or a JSON object with `side` and an optional `id` or `name`.
 * Each chunk's whole lines come out at once, and the lines before a bad one come out before the error.
 */
export async function* readSides(chunks: AsyncIterable<string> | Iterable<string>): AsyncGenerator<SideBatch> {
  let lineNumber = 0;
  for await (const texts of splitLines(chunks)) {
    const sides: number[] = [];
    const ids: (SquareId | undefined)[] = [];
    const lines: number[] = [];
    let fault: unknown;
    try {
      for (const text of texts) {
        lineNumber++;
        const entry = parseLine(text.trim());
        if (!entry) continue;
        sides.push(entry.side);
        ids.push(entry.id);
        lines.push(lineNumber);
      }
    } catch (error) {
      fault = locate(error, `line ${lineNumber}`);
    }
    if (sides.length > 0) yield { sides: Float64Array.from(sides), ids, lines };
    if (fault) throw fault;
  }
}

function parseLine(line: string): Entry | null {
  if (line.startsWith('{')) return parseObject(line);
  const comment = line.indexOf('#');
  const text = comment < 0 ? line : line.slice(0, comment).trimEnd();
  if (text === '') return null;
  if (/[,;]/.test(text) || (/\s/.test(text) && !text.includes('/'))) {
    throw new InputError(`${quote(text)} is not a number; give one side a line, with a point for decimals`);
  }
  return { side: parseNumber(text) };
}

function parseObject(line: string): Entry {
  let fields: Record<string, unknown>;
  try {
    fields = JSON.parse(line);
  } catch {
    throw new InputError(`${quote(line)} is not a whole JSON object`);
  }
  const { side } = fields;
  const id = fields.id ?? fields.name ?? undefined;
  if (typeof side !== 'number') throw new InputError(`${quote(line)} has no number called "side"`);
  if (id === undefined || typeof id === 'string') return { side, id };
  // Larger numbers would come back rounded, as some other square's id.
  if (typeof id === 'number' && Math.abs(id) <= Number.MAX_SAFE_INTEGER) return { side, id };
  throw new InputError('an id must be text, or a number below 2^53');
}
