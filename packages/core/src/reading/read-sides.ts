import { locate } from '../input-error.ts';
import type { SideBatch } from '../packing/batch.ts';
import type { SquareId } from '../packing/document.ts';
import { AnyFormatReader } from './any-format.ts';
import { type Entry, MAX_TEXT_LENGTH, type ReadOptions } from './entry.ts';
import { splitLines } from './lines.ts';

const BATCH_SIZE = 4096;

/**
 * The one reader of sides: lists, tables, JSON, NDJSON, packing documents and MiniZinc data.
 * Line formats come out as they arrive, and the lines before a bad one come out before the error.
 */
export async function* readSides(
  chunks: AsyncIterable<string> | Iterable<string>,
  options: ReadOptions = {},
): AsyncGenerator<SideBatch> {
  const reader = new AnyFormatReader(options);
  for await (const texts of splitLines(chunks, MAX_TEXT_LENGTH)) {
    const entries: Entry[] = [];
    const lines: number[] = [];
    let fault: unknown;
    try {
      for (const text of texts) {
        for (const entry of reader.read(text)) {
          entries.push(entry);
          lines.push(reader.line);
        }
      }
    } catch (error) {
      fault = locate(error, `line ${reader.line}`);
    }
    yield* batchesOf(entries, lines);
    if (fault) throw fault;
  }
  yield* batchesOf(reader.end());
}

/** Copies are made a batch at a time, so a row may have millions. */
function* batchesOf(entries: readonly Entry[], entryLines?: readonly number[]): Generator<SideBatch> {
  let sides: number[] = [];
  let ids: (SquareId | undefined)[] = [];
  let lines: number[] = [];
  const batch = (): SideBatch => ({ sides: new Float64Array(sides), ids, lines: entryLines && lines });
  for (let at = 0; at < entries.length; at++) {
    const { side, id, copies = 1 } = entries[at]!;
    for (let copy = 0; copy < copies; copy++) {
      sides.push(side);
      ids.push(id);
      lines.push(entryLines?.[at] ?? 0);
      if (sides.length < BATCH_SIZE) continue;
      yield batch();
      [sides, ids, lines] = [[], [], []];
    }
  }
  if (sides.length > 0) yield batch();
}
