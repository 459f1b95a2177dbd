import {
  type AnyDocument,
  documentPieces,
  formatNumber,
  type RectangleDocument,
  type Region,
  rectangleOf,
  shapesOf,
  svgPieces,
} from '@squarena/core';
import type { ReciprocalDocument, ReciprocalReport } from '@squarena/offline/reciprocal';
import { packingWriter } from '../../output/packing-writer.ts';
import { writeJson, writePieces } from '../../output/stdout.ts';
import { table } from '../../output/table.ts';
import { writeAnswers } from '../../output/write-answers.ts';
import type { Format } from '../../usage.ts';

const SHOWN_PIECES = 10;

export function writeReport(report: ReciprocalReport, format: Format, explain: boolean): void {
  if (format === 'json') writeJson(explain ? report : withoutRows(report));
  else process.stdout.write(reportTable(report));
}

export async function writeDocument(document: ReciprocalDocument, format: Format, explain: boolean): Promise<void> {
  const { report } = document;
  switch (format) {
    case 'table':
      return writePieces([firstPiecesTable(document), '\n', reportTable(report)]);
    case 'json': {
      const written = { ...document, report: explain ? report : withoutRows(report) };
      return writePieces(documentPieces(written));
    }
    case 'svg': {
      const box: Region = { name: 'largest free box', kind: 'open', ...report.largestBox };
      return writePieces(svgPieces(document, explain ? [box] : []));
    }
    default:
      if ('rectangles' in document) return writePieces(rectangleLines(document, format));
      return writeAnswers(packingWriter(format, false), document);
  }
}

function withoutRows(report: ReciprocalReport): object {
  return { ...report, strip: { ...report.strip, rows: undefined } };
}

function* rectangleLines({ rectangles }: RectangleDocument, format: 'csv' | 'ndjson'): Generator<string> {
  if (format === 'csv') yield 'index,x,y,width,height\n';
  for (const rectangle of rectangles) {
    const { index, x, y, width, height } = rectangle;
    yield format === 'csv' ? `${index},${x},${y},${width},${height}\n` : `${JSON.stringify(rectangle)}\n`;
  }
}

function firstPiecesTable(document: AnyDocument): string {
  const shapes = shapesOf(document);
  const rows = shapes.slice(0, SHOWN_PIECES).map((shape) => {
    const { x, y, width, height } = rectangleOf(shape);
    const size = 'side' in shape ? shape.id : `1/${Math.round(1 / width)} × 1/${Math.round(1 / height)}`;
    return [String(shape.index), String(size), formatNumber(x), formatNumber(y)];
  });
  const more = shapes.length - rows.length;
  const note = more > 0 ? `… and ${more} more; --format csv lists them all\n` : '';
  return table([['index', 'piece', 'x', 'y'], ...rows]) + note;
}

function reportTable(report: ReciprocalReport): string {
  const { container, largestBox, strip, stoppedAt, inverseEpsilon } = report;
  const piece = (n: number): string => (report.problem === 'rectangles' ? `1/${n} × 1/${n + 1}` : `1/${n}`);
  const size = (...sides: number[]): string => sides.map((side) => formatNumber(side, 10)).join(' × ');
  return table([
    ['container', size(container.width, container.height)],
    ['placed', String(report.placed)],
    ...(stoppedAt === undefined ? [] : [['stopped', `no free box holds ${piece(stoppedAt)}`]]),
    ['fits', report.refusedInDoubt ? 'all proved; some too close to settle were refused' : 'all proved'],
    ['largest box', size(largestBox.width, largestBox.height)],
    ['tail', `${piece(report.tailFrom)} and all after it fit into that box`],
    ['strip', `${size(strip.length, strip.width)} takes ${piece(strip.first)} to ${piece(strip.last)}`],
    ['ε', `${size(report.epsilon)}${inverseEpsilon > 1 ? ` ≤ 1/${inverseEpsilon}` : ''}`],
  ]);
}
