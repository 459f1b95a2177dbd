import { scratchFile } from '@squarena/testing';
import { expect, test } from 'vitest';
import { refereed, squarena } from './squarena.ts';

const NOVOTNY = [1 / 2, 1 / 6, 1 / 6, 1 / 6].map(Math.sqrt).join('\n');

test("pack reports the rectangle's area over the squares'", () => {
  expect(squarena('moser pack', NOVOTNY)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/area ratio +1.24402/),
  });
});

test('ids come back, from a file', () => {
  const file = scratchFile('tiles.ndjson', '{"side":1,"name":"icon"}\n{"side":2,"id":7}\n');
  expect(refereed(squarena(['moser', 'pack', file, '--format', 'json']))).toMatchObject({
    container: { width: 3, height: 2 },
    squares: [
      { index: 1, id: 7 },
      { index: 0, id: 'icon' },
    ],
  });
});

test('a container comes with the criterion that guarantees the fit, or with none', () => {
  expect(squarena('moser pack --container 4x1', '1\n1').stdout).toMatch(/\nguarantee +Moon–Moser: [^\n]*\n$/);
  expect(squarena('moser pack --container 2x1', '1\n1')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('fit all the same'),
  });
});

test('squares that do not fit exit 1', () => {
  const result = squarena('moser pack --container 1 --format json', '0.6\n0.6');
  expect(result.status).toBe(1);
  expect(refereed(result)).toMatchObject({ guaranteedBy: [], rejected: [{ index: 1 }] });
});

test('the dynamic container gives a square', () => {
  expect(refereed(squarena('moser pack --container dynamic --format json', '2\n1')).container).toEqual({
    width: 3,
    height: 3,
  });
});

test("bound gives the paper's four integers", () => {
  expect(JSON.parse(squarena('moser bound --format json').stdout)).toMatchObject({
    n0: 93_752_341,
    n: 692_741_307,
    improved: { n0: 491_225, n: 3_629_689 },
  });
  expect(squarena('moser bound --area 1.3').stdout).toMatch(/^F +1.3\n/);
});

test.each([
  ['pack', '1\n\n-2', 'standard input: line 3: side -2 is not positive'],
  ['pack --container 1x', '1', '--container takes'],
  ['pack missing.txt', '', 'missing.txt: no such file'],
  ['bound --area 1.2', '', '--area: the area must be from'],
])('moser %s exits 2', (args, input, message) => {
  expect(squarena(`moser ${args}`, input)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
