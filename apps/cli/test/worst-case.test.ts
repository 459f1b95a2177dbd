import { expect, test } from 'vitest';
import { refereed, squarena } from './squarena.ts';

test('writes a document whose sides break the algorithm again', () => {
  const packing = refereed(squarena('worst-case --algo shelf --rounds 5 --format json'));
  const sides = [...packing.squares, ...packing.rejected].map(({ side }) => side).join('\n');
  expect(packing.breakingArea).toBeLessThan(0.25);
  expect(refereed(squarena('pack --algo shelf --format json', sides)).breakingArea).toBe(packing.breakingArea);
});

test('a time limit ends the search with its best so far', () => {
  expect(
    refereed(squarena('worst-case --algo greedy --container dynamic --seconds 0.01 --format json')).minDensity,
  ).toBeLessThanOrEqual(1);
});

test('a container that the algorithm does not know exits 2', () => {
  expect(squarena('worst-case --algo shelf --container dynamic')).toMatchObject({ status: 2, stdout: '' });
});
