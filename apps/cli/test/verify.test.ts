import { scratchFile } from '@squarena/testing';
import { expect, test } from 'vitest';
import { squarena } from './squarena.ts';

const packingOf = (...squares) =>
  JSON.stringify({ container: { width: 2, height: 1 }, squares: squares.map(([x, y, side]) => ({ x, y, side })) });

test('passes what pack and duel write', () => {
  const packed = squarena('pack --algo dynamic-brick --format json', squarena('generate consecutive').stdout);
  const played = squarena('duel --algo dynamic-brick --adversary three-sevenths --format json');
  expect(squarena(['verify', scratchFile('packing.json', packed.stdout)]).stdout).toMatch(/^legal: 100 squares/);
  expect(squarena('verify -', played.stdout)).toMatchObject({ status: 0, stderr: '' });
});

test.each([
  [packingOf([0, 0, 1], [0.5, 0, 1]), 'square 1 (side 1 at 0.5, 0) overlaps square 0 (side 1 at 0, 0)'],
  [packingOf([0.5, 0.5, 1e-9], [0, 0, 1]), 'overlaps square 0'],
  [packingOf([0, 0.5, 1]), 'crosses the top wall by 0.5'],
])('illegal packing %# exits 1 and names the fault', (json, fault) => {
  expect(squarena('verify', json)).toMatchObject({ status: 1, stdout: expect.stringContaining(fault) });
  expect(JSON.parse(squarena('verify --format json', json).stdout).legal).toBe(false);
});

test('a false density is pointed out', () => {
  const json = JSON.stringify({ ...JSON.parse(packingOf([0, 0, 1])), density: 0.9 });
  expect(squarena('verify', json)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('says density 0.9, but it is 0.5'),
  });
});

test('what is no packing document exits 2', () => {
  expect(squarena('verify', packingOf([0, 0, -1]))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('squares[0]: side -1'),
  });
  expect(squarena('verify', '{')).toMatchObject({ status: 2, stderr: expect.stringContaining('not valid JSON') });
});
