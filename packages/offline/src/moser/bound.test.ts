import { expect, test } from 'vitest';
import { MAX_MOSER_AREA, MIN_MOSER_AREA, moserBound } from './index.ts';

test("gives the paper's figures for (2 + √3)/3", () => {
  expect(moserBound()).toMatchObject({
    c: expect.closeTo(0.07256, 5),
    delta: expect.closeTo(1.03278e-4, 9),
    n0: 93_752_341,
    n1: 93_752_341,
    n: 692_741_307,
    improved: { n0: 491_225, n1: 491_225, n: 3_629_689 },
  });
});

test.each([1.25, 1.3, MAX_MOSER_AREA])('for F = %d, c solves its equation and the integral matches a sum', (area) => {
  const { c, improved, n } = moserBound(area);
  expect(5 * c * c + 3 * c).toBeCloseTo(area - 1, 14);
  const steps = 100_000;
  const step = -Math.log(c * c) / steps;
  let integral = 0;
  for (let at = 0; at < steps; at++) {
    const volume = c * c * Math.exp((at + 0.5) * step);
    integral += volume * step * (((10 * area) / volume + 0.1) / (area - 1)) ** 2;
  }
  expect(improved.n0).toBe(1 + Math.floor(integral));
  expect(n).toBeLessThan(moserBound().n);
});

test.each([MIN_MOSER_AREA - 1e-9, 1.371, Number.NaN])('F = %d is out of range', (area) => {
  expect(() => moserBound(area)).toThrow('the area must be from');
});
