import { UndecidedError, verifyPacking } from '@squarena/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bruteValue, freePositions } from '../test/brute-force.ts';
import { positions } from '../test/positions.ts';
import { BudgetTable } from './budget-table.ts';
import { GridSolver, solveGrid } from './solver.ts';

test.each([
  [6, [1, 2, 3], 32],
  [7, [2, 3], 39],
  [8, [2, 3], 44],
  [9, [2, 3, 4], 65],
  [10, [2, 3, 4], 72],
  [11, [2, 3, 5], 89],
  [12, [3, 4, 5], 106],
  [12, [2, 3, 4, 5], 106],
  [14, [3, 4, 5, 6], 124],
  [16, [4, 5, 6, 7], 168],
])('a board of %d with sides %j is worth %d', (container, sides, value) => {
  expect(new GridSolver({ container, sides }).value()).toBe(value);
});

test('its value and its safe positions are those of a plain brute force', () => {
  fc.assert(
    fc.property(fc.noShrink(positions), ({ container, sides, squares }) => {
      expect(verifyPacking({ container: { width: container, height: container }, squares }).legal).toBe(true);
      const known = new Map();
      const { value, safe } = solveGrid({ container, sides, squares });
      expect(value).toBe(bruteValue(container, sides, squares, known));
      for (const { side, positions } of safe) {
        const isSafe = (at) =>
          bruteValue(container, sides, [...squares, { ...at, side }], known) >= value - side * side;
        expect(positions).toEqual(freePositions(container, squares, side).filter(isSafe));
      }
    }),
    { numRuns: 100 },
  );
});

test('past the value, some side has no safe position', () => {
  const { safe } = solveGrid({ container: 7, sides: [3, 2] }, { budget: 40 });
  expect(safe.map(({ positions }) => positions.length)).toContain(0);
});

test('past its bound it is undecided, and what it had learnt stays true', () => {
  const board = { container: 13, sides: [3, 4, 5] };
  const value = solveGrid(board).value;
  solveGrid({ container: 1, sides: [1] });
  for (const steps of [1, 100, 1000]) expect(() => solveGrid(board, { steps })).toThrow(UndecidedError);
  expect(solveGrid(board).value).toBe(value);
});

test.each([
  [{ container: 31, sides: [2] }, 'from 1 to 30, not 31'],
  [{ container: 8, sides: [] }, 'from 1 to 8 sides'],
  [{ container: 8, sides: [2.5] }, 'not 2.5'],
  [{ container: 8, sides: [2], squares: [{ x: 7, y: 0, side: 2 }] }, 'crosses the right wall'],
])('%j is refused', (position, message) => {
  expect(() => solveGrid(position)).toThrow(message);
});

test('a table that grows and overflows may forget a position, but never mixes two up', () => {
  const table = new BudgetTable(2);
  const keys = Array.from({ length: 50_000 }, (_, at) => Int32Array.of(at % 7, at));
  for (const [at, key] of keys.entries()) table.note(key, 0, 10, at % 2 === 0);
  const answers = keys.map((key) => table.find(key, 0, 10));
  expect(answers.filter((answer, at) => answer === (at % 2 === 1))).toEqual([]);
  expect(answers.filter((answer) => answer !== undefined).length).toBeGreaterThan(45_000);
});
