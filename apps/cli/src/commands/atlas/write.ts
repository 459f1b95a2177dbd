import { documentPieces, formatNumber, formatSize, type RectangleDocument, type Size, svgPieces } from '@squarena/core';
import { stringify } from 'csv-stringify/sync';
import { writePieces } from '../../output/stdout.ts';
import { table } from '../../output/table.ts';
import type { Format } from '../../usage.ts';

const SHOWN_ITEMS = 25;
const COLUMNS = ['index', 'id', 'page', 'x', 'y', 'width', 'height', 'rotated', 'status'] as const;

export function writeAtlas(packing: RectangleDocument, used: Size, format: Format): Promise<void> {
  if (format === 'json') return writePieces(documentPieces(packing));
  if (format === 'svg') return writePieces(svgPieces(packing));
  const rows: Partial<Record<(typeof COLUMNS)[number], string | number>>[] = [
    ...packing.rectangles.map((item) => ({ ...item, rotated: item.rotated && 'yes', status: 'placed' })),
    ...packing.rejected.map((item) => ({ ...item, status: 'rejected' })),
  ].sort((a, b) => a.index - b.index);
  // Escaping keeps a spreadsheet from running an id as a formula.
  if (format === 'csv')
    return writePieces([stringify([COLUMNS]), stringify(rows, { columns: [...COLUMNS], escape_formulas: true })]);

  const shown = rows.slice(0, SHOWN_ITEMS);
  const columns = COLUMNS.filter((column) => shown.some((row) => row[column] !== undefined));
  const describe = (value: string | number = ''): string => (typeof value === 'number' ? formatNumber(value) : value);
  return writePieces([
    rows.length > 0 ? table([columns, ...shown.map((row) => columns.map((column) => describe(row[column])))]) : '',
    rows.length > shown.length ? `… and ${rows.length - shown.length} more; --format csv lists them all\n` : '',
    rows.length > 0 ? '\n' : '',
    table([
      ['page size', formatSize(packing.container)],
      ['pages', describe(packing.pages)],
      ['size used', formatSize(used)],
      ['items', describe(packing.rectangles.length)],
      ['rejected', describe(packing.rejected.length)],
      ['fill', describe(packing.density)],
    ]),
  ]);
}
