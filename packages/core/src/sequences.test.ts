import fc from 'fast-check';
import { expect, test } from 'vitest';
import { generateSequence, SEQUENCES } from './sequences.ts';

const sidesOf = (name, options) => [...generateSequence(name, options)];
const areaOf = (sides) => sides.reduce((area, side) => area + side * side, 0);
const seeded = SEQUENCES.filter(({ span }) => span).map(({ name }) => name);

test.each(seeded)('%s repeats for one seed and differs for another', (name) => {
  expect(sidesOf(name, { seed: 5 })).toHaveLength(100);
  expect(sidesOf(name, { seed: 5 })).toEqual(sidesOf(name, { seed: 5 }));
  expect(sidesOf(name, { seed: 5 })).not.toEqual(sidesOf(name, { seed: 6 }));
});

test.each(seeded)('%s keeps to its range and its area', (name) => {
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const sides = sidesOf(name, { seed, min: 0.02, max: 0.2, area: 0.3 });
      expect(sides.every((side) => side >= 0.02 && side <= 0.2)).toBe(true);
      expect(areaOf(sides)).toBeLessThanOrEqual(0.3 + 1e-15);
      expect(areaOf(sides)).toBeGreaterThan(0.3 - 0.2 ** 2);
    }),
    { numRuns: 30 },
  );
});

test('a seed means the same in every version: seed 5489 follows the reference Mersenne Twister', () => {
  const [first, second] = [3499211612, 581869302];
  const unit = (first % 2 ** 26) / 2 ** 26 + (second % 2 ** 27) / 2 ** 53;
  expect(sidesOf('uniform', { seed: 5489, count: 1, min: 1, max: 2 })).toEqual([2 - unit]);
});

test('each sequence has its shape', () => {
  const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
  expect(mean(sidesOf('uniform', { count: 20_000 }))).toBeCloseTo(1 / 8, 2);
  expect(mean(sidesOf('log-uniform', { count: 20_000 }).map(Math.log2))).toBeCloseTo(-4.5, 1);
  expect(new Set(sidesOf('equal')).size).toBe(1);
  expect(sidesOf('increasing')).toEqual(sidesOf('uniform').sort((a, b) => a - b));
  expect(sidesOf('decreasing')).toEqual(sidesOf('increasing').reverse());
  expect(sidesOf('consecutive', { count: 4 })).toEqual([1, 2, 3, 4]);
  expect(sidesOf('reciprocal', { count: 3 })).toEqual([1 / 2, 1 / 3, 1 / 4]);
});

test('boundary sides lie just over each power of two in range', () => {
  const sides = sidesOf('boundary');
  const powers = sides.map((side) => 2 ** Math.floor(Math.log2(side)));
  expect(new Set(powers)).toEqual(new Set([1 / 8, 1 / 16, 1 / 32, 1 / 64]));
  expect(sides.every((side, at) => side > powers[at] && side < powers[at] * 1.00001)).toBe(true);
});

test.each([
  ['uniformm', {}, 'unknown sequence "uniformm"; did you mean uniform? Choose one of uniform,'],
  ['uniform', { count: 1.5 }, 'whole number'],
  ['uniform', { seed: -1 }, 'a seed is'],
  ['uniform', { area: 0 }, 'must be positive'],
  ['uniform', { min: 0.5, max: 0.25 }, 'min is 0.5 and max is 0.25'],
  ['consecutive', { max: 3 }, 'takes no min or max'],
  ['reciprocal', { area: 1 }, 'never reaches area 1'],
  ['boundary', { min: 0.13, max: 0.24 }, 'no power of two'],
])('%s with %j is refused', (name, options, message) => {
  expect(() => sidesOf(name, options)).toThrow(message);
});
