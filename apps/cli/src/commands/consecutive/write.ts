import { documentPieces, formatNumber, type PackingDocument, svgPieces } from '@squarena/core';
import type { ConsecutiveDocument } from '@squarena/offline/consecutive';
import { packingWriter } from '../../output/packing-writer.ts';
import { drained, writePieces } from '../../output/stdout.ts';
import { table } from '../../output/table.ts';
import type { Format } from '../../usage.ts';

const BATCH_SIZE = 4096;

export async function writeResult(document: ConsecutiveDocument, format: Format): Promise<void> {
  if (format === 'table') await writePieces([summaryOf(document)]);
  else if (format === 'json') await writePieces(documentPieces(document));
  else if (format === 'svg') await writePieces(svgPieces(document));
  else await writePacking(document, format);
}

export async function writePacking(
  { squares, rejected, ...conclusion }: PackingDocument,
  format: Format,
): Promise<void> {
  const writer = packingWriter(format, false);
  for (let start = 0; start < squares.length; start += BATCH_SIZE) {
    writer.add(squares.slice(start, start + BATCH_SIZE));
    await drained();
  }
  await writer.finish?.(conclusion);
}

/**
 * Says why there is no layout. Formats that programs read get the sentence on standard error, to keep their output
 * valid.
 */
export function writeFailure(sentence: string, status: number, format: Format): void {
  (format === 'table' ? process.stdout : process.stderr).write(`${sentence}\n`);
  process.exitCode = status;
}

function summaryOf(document: ConsecutiveDocument): string {
  const { kind, n, algorithm = '', container, cuts, squares, density } = document;
  const { width, height } = container;
  const spares = squares.filter(({ rule }) => rule === 'spare').length;
  const rows: (string[] | false | undefined)[] = [
    ['problem', `${kind === 'cover' ? 'cover with' : 'pack'} the squares 1..${n}`],
    ['method', algorithm],
    ...(width === height ? standingOf(document) : [['container', `${width} × ${height}`]]),
    ['density', formatNumber(density)],
    cuts && ['cuts', `${cuts.length}, each checked to run from edge to edge`],
    spares > 0 && ['spare squares', String(spares)],
  ];
  return `${table(rows.filter((row) => Array.isArray(row)))}\n--format svg draws it, and --format json or csv lists the squares\n`;
}

function standingOf({ container, bound, published, optimal }: ConsecutiveDocument): string[][] {
  return [
    ['side', String(container.width)],
    ['area bound', String(bound)],
    ['best published', published ? `${published.side} (${published.source})` : 'none known'],
    ['optimal', optimal ? 'proved' : 'not proved'],
  ];
}
