import {
  type Answer,
  documentPieces,
  isPlaced,
  type PackingDocument,
  type PlacedSquare,
  type Region,
  type RejectedSquare,
  svgPieces,
} from '@squarena/core';
import { stringify } from 'csv-stringify/sync';
import type { Format } from '../usage.ts';
import { writePieces } from './stdout.ts';
import { summaryWriter } from './summary.ts';
import type { PackingWriter } from './writer.ts';

export function packingWriter(format: Format, explain: boolean): PackingWriter {
  switch (format) {
    case 'table':
      return summaryWriter();
    case 'ndjson':
      return { add: (answers) => process.stdout.write(answers.map(ndjsonLine).join('')) };
    case 'csv':
      return csvWriter(explain);
    case 'json':
      return documentWriter(documentPieces);
    case 'svg':
      return documentWriter(svgPieces);
  }
}

function ndjsonLine(answer: Answer): string {
  return `${JSON.stringify(isPlaced(answer) ? answer : { ...answer, rejected: true })}\n`;
}

function csvWriter(explain: boolean): PackingWriter {
  const columns = ['index', 'x', 'y', 'side', 'status', 'id', ...(explain ? ['region', 'rule'] : [])];
  process.stdout.write(stringify([columns]));
  return {
    add(answers: readonly Answer[]): void {
      const rows = answers.map((answer) => ({ ...answer, status: isPlaced(answer) ? 'placed' : 'rejected' }));
      // Escaping keeps a spreadsheet from running an id as a formula.
      process.stdout.write(stringify(rows, { columns, escape_formulas: true }));
    },
  };
}

function documentWriter(
  piecesOf: (packing: PackingDocument, regions?: readonly Region[]) => Iterable<string>,
): PackingWriter {
  const squares: PlacedSquare[] = [];
  const rejected: RejectedSquare[] = [];
  return {
    add(answers: readonly Answer[]): void {
      for (const answer of answers) {
        if (isPlaced(answer)) squares.push(answer);
        else rejected.push(answer);
      }
    },
    finish: ({ format, kind, container, ...rest }, regions) =>
      writePieces(piecesOf({ format, kind, container, ...rest, squares, rejected }, regions)),
  };
}
