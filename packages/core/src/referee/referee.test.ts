import { describe, expect, test } from 'vitest';
import { UNIT_SQUARE } from '../geometry.ts';
import { Referee } from './referee.ts';
import { describeRefusal } from './refusal.ts';

const TOLERANCE = 2 ** -42;

describe('a fixed container', () => {
  test.each([1, 112, 1e-9, 1e12])('k² squares tile a container of side %d, with naively summed corners', (width) => {
    for (let k = 1; k <= 40; k++) {
      const referee = new Referee({ width, height: width });
      const side = width / k;
      for (let row = 0, y = 0; row < k; row++, y += side) {
        for (let column = 0, x = 0; column < k; column++, x += side) referee.place(referee.count, x, y, side);
      }
      expect(referee.count).toBe(k * k);
      expect(referee.density).toBeCloseTo(1, 10);
    }
  });

  test.each([
    ['left', -0.25, 0],
    ['bottom', 0, -0.25],
    ['right', 1.75, 0],
    ['top', 0, 0.75],
  ])('names the %s wall', (wall, x, y) => {
    const refusal = new Referee({ width: 2, height: 1 }).place(0, x, y, 0.5);
    expect(refusal).toEqual({ kind: 'wall', wall, by: 0.25 });
    expect(describeRefusal({ index: 0, x, y, side: 0.5 }, refusal)).toContain(`crosses the ${wall} wall by 0.25`);
  });

  test('names the square that was hit by its index in the input, and records nothing', () => {
    const referee = new Referee(UNIT_SQUARE);
    referee.place(3, 0, 0, 0.25);
    referee.place(7, 0.5, 0.5, 0.25);
    const refusal = referee.place(8, 0.4, 0.4, 0.2);
    expect(describeRefusal({ index: 8, x: 0.4, y: 0.4, side: 0.2 }, refusal)).toBe(
      'square 8 (side 0.2 at 0.4, 0.4) overlaps square 7 (side 0.25 at 0.5, 0.5)',
    );
    expect([referee.count, referee.area]).toEqual([2, 0.125]);
    expect(referee.place(8, 0.3, 0.3, 0.2)).toBeNull();
  });

  test.each([1, 1024])(
    'in a container %d wide, allows a cut of one tolerance and refuses two, on every side',
    (width) => {
      const referee = new Referee({ width, height: width / 2 });
      const side = width / 16;
      referee.place(0, 4 * side, 4 * side, side);
      const verdicts = (cut) =>
        [
          [-cut, 0],
          [0, -cut],
          [15 * side + cut, 0],
          [0, 7 * side + cut],
          [3 * side + cut, 4 * side],
          [5 * side - cut, 4 * side],
          [4 * side, 3 * side + cut],
          [4 * side, 5 * side - cut],
        ].map(([x, y]) => referee.judge(x, y, side)?.kind ?? 'legal');
      expect(verdicts(width * TOLERANCE)).toEqual(Array(8).fill('legal'));
      expect(verdicts(2 * width * TOLERANCE)).toEqual([...Array(4).fill('wall'), ...Array(4).fill('overlap')]);
    },
  );

  test.each([Number.NaN, Infinity, -Infinity])('refuses the coordinate %d', (value) => {
    expect(new Referee(UNIT_SQUARE).place(0, value, 0, 0.5)).toEqual({ kind: 'not-finite' });
    expect(new Referee('dynamic').place(0, 0, value, 0.5)).toEqual({ kind: 'not-finite' });
  });

  test.each([
    [0, 'not positive'],
    [-10, 'not positive'],
    [Number.NaN, 'not a number'],
    [Infinity, 'not finite'],
    [2 ** -37, 'too small'],
  ])('side %d is %s', (side, cause) => {
    expect(() => new Referee(UNIT_SQUARE).place(0, 0, 0, side)).toThrow(cause);
  });

  test('takes the least side, 2^-36 of the longer wall', () => {
    const referee = new Referee({ width: 1, height: 4 });
    expect(referee.place(0, 0, 0, 2 ** -34)).toBeNull();
    expect(() => referee.checkSide(2 ** -35)).toThrow('too small');
  });

  test.each([0, -1, Number.NaN, Infinity, 1e101])('there is no container of side %d', (height) => {
    expect(() => new Referee({ width: 1, height })).toThrow("a container's side must be between");
  });
});

describe('the dynamic container', () => {
  test('stays anchored at the origin', () => {
    const referee = new Referee('dynamic');
    expect(referee.density).toBe(0);
    referee.place(0, 3, 1, 1);
    expect(referee.size).toEqual({ width: 4, height: 4 });
    expect(referee.density).toBe(1 / 16);
    expect(referee.place(1, -1, 0, 1)).toMatchObject({ kind: 'wall', wall: 'left' });
  });

  test('cannot grow until its smallest square drowns in the tolerance', () => {
    const referee = new Referee('dynamic');
    referee.place(0, 0, 0, 1);
    expect(referee.place(1, 1e300, 0, 1)).toEqual({ kind: 'outgrown', limit: 2 ** 36 });
    expect(referee.judge(1e12, 0, 1000)).toEqual({ kind: 'outgrown', limit: 2 ** 36 });
    expect(referee.place(1, 2 ** 36 - 1, 0, 1)).toBeNull();
    expect(() => referee.checkSide(0.5)).toThrow('too small');
  });
});

test('a referee with a short memory still guards the walls and the first squares', () => {
  const referee = new Referee(UNIT_SQUARE, 1);
  referee.place(0, 0, 0, 0.5);
  referee.place(1, 0.5, 0, 0.5);
  expect([referee.count, referee.area]).toEqual([2, 0.5]);
  expect([referee.judge(0, 0, 0.1)?.kind, referee.judge(1, 0, 0.1)?.kind]).toEqual(['overlap', 'wall']);
});
