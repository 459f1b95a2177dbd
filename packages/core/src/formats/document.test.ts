import { expect, test } from 'vitest';
import { verifyPacking } from '../packing/verify.ts';
import { parseDocument } from './read-document.ts';
import { renderSvg } from './svg.ts';
import { documentPieces } from './write-document.ts';

const PACKING = {
  format: 'squarena/1',
  kind: 'packing',
  container: { width: 2, height: 1 },
  squares: [
    { index: 0, x: 0, y: 0, side: 0.25, id: '</title><script>alert(1)</script>&\u0000' },
    { index: 2, x: 1.5, y: 0.5, side: 0.5 },
  ],
  rejected: [{ index: 1, side: 3 }],
  density: 0.15625,
};

test('a document comes back whole, with fields that this version does not know', () => {
  const later = { ...PACKING, note: { any: ['thing'] } };
  const read = parseDocument([...documentPieces(later)].join(''));
  expect(read).toEqual(later);
  expect(verifyPacking(read)).toEqual({ legal: true, count: 2, density: 0.15625 });
});

test('a packing written by hand needs only its container and squares', () => {
  const read = parseDocument('{"container":{"width":2,"height":2},"squares":[{"x":1,"y":0,"side":1}]}');
  expect(read).toMatchObject({ squares: [{ index: 0 }], rejected: [], density: 0.25 });
  expect(verifyPacking(read).legal).toBe(true);
});

test.each([
  ['', 'it is empty'],
  ['{\n"a":1\n"b":2}', 'line 3: not valid JSON'],
  ['[]', 'expected a packing document'],
  [JSON.stringify({ ...PACKING, format: 'squarena/2' }), 'format: this version reads "squarena/1" only'],
  [JSON.stringify({ ...PACKING, squares: [{ x: 0, y: null, side: 1 }] }), 'squares[0].y: expected a finite number'],
  [JSON.stringify({ ...PACKING, squares: [{ x: 0, y: 0, side: 0 }] }), 'squares[0]: side 0 is not positive'],
])('bad document %# is refused with its place', (json, message) => {
  expect(() => verifyPacking(parseDocument(json))).toThrow(message);
});

test('an empty dynamic packing is legal', () => {
  expect(verifyPacking({ container: { width: 0, height: 0 }, squares: [] }).legal).toBe(true);
});

test('the picture has y pointing up', () => {
  const svg = renderSvg(PACKING);
  expect(svg).toContain('<rect x="0" y="300" width="100" height="100"');
  expect(svg).toContain('<rect x="600" y="0" width="200" height="200"');
});

test('an id stays text in the picture', () => {
  expect(renderSvg(PACKING)).toContain('&#60;/title&#62;&#60;script&#62;alert(1)&#60;/script&#62;&#38;\uFFFD');
});

test('a cover may overlap and stick out, but not leave a cell bare', () => {
  const coverOf = (...corners) =>
    parseDocument(
      JSON.stringify({
        kind: 'cover',
        container: { width: 3, height: 2 },
        squares: corners.map(([x, y]) => ({ x, y, side: 2 })),
      }),
    );
  expect(verifyPacking(coverOf([-0.5, 0], [1, 0])).legal).toBe(true);
  expect(verifyPacking(coverOf([0, 0], [1, -1])).reason).toBe('the cell at 2, 1 is not covered');
});

test('rectangles are judged like squares', () => {
  const rectangles = [
    { x: 0, y: 0, width: 2, height: 1 },
    { x: 1, y: 0.5, width: 1, height: 1.5 },
  ];
  const read = parseDocument(JSON.stringify({ container: { width: 2, height: 2 }, rectangles }));
  expect(verifyPacking(read).reason).toBe('rectangle 1 (1 × 1.5 at 1, 0.5) overlaps rectangle 0 (2 × 1 at 0, 0)');
});
