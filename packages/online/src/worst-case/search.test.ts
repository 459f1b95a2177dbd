import { verifyPacking } from '@squarena/core';
import { expect, test } from 'vitest';
import { documentOfWorstCase, searchRound } from './search.ts';

function search(algorithm, rounds, isDynamic = false) {
  const found = Array.from({ length: rounds }, (_, round) => searchRound({ algorithm, isDynamic, seed: 1, round }));
  const packing = documentOfWorstCase({ algorithm, isDynamic }, found.sort((a, b) => a.cost - b.cost)[0]);
  expect(verifyPacking(packing).legal).toBe(true);
  expect(packing.breakingArea ?? packing.minDensity).toBeLessThan(found[0].cost + 2e-5);
  return packing;
}

test('it finds that 11/32 is tight for recursive-shelf, and shrinks the sequence to few squares', () => {
  const { breakingArea, squares } = search('recursive-shelf', 10);
  expect(breakingArea).toBeGreaterThan(11 / 32);
  expect(breakingArea).toBeLessThan(0.345);
  expect(squares.length).toBeLessThanOrEqual(21);
});

test('it gets shelf below 0.25', () => {
  expect(search('shelf', 5).breakingArea).toBeLessThan(0.25);
});

test('it does not break 2/5', () => {
  expect(search('brubach', 30).breakingArea).toBeGreaterThan(2 / 5);
});

test('in the dynamic container it minimises the density', () => {
  const { minDensity } = search('dynamic-brick', 5, true);
  expect(minDensity).toBeGreaterThanOrEqual(1 / 8);
  expect(minDensity).toBeLessThan(0.18);
});

test('a round gives the same result each time', () => {
  const round = { algorithm: 'best-box', isDynamic: false, seed: 9, round: 1 };
  expect(searchRound(round)).toEqual(searchRound(round));
});
