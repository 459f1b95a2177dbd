import { PROGRESS } from '@squarena/client';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findNews, mergeProgress } from './merge.ts';

// Few values, so that two devices often disagree about one entry, and often tie.
const small = fc.nat(2);
const id = fc.constantFrom('a', 'b', 'constructor');
const day = fc.constantFrom('2026-12-01', '2026-12-02');
const entries = (key, value) => fc.dictionary(key, value, { noNullPrototype: true });
const record = (fields, requiredKeys) => fc.record(fields, { requiredKeys, noNullPrototype: true });
const result = record({ cells: small, budget: fc.constantFrom(2, 3), stars: small });
const dailyTry = record({ gameId: id, isOnTime: fc.boolean(), startedAt: small, result }, ['gameId', 'isOnTime']);
const first = record({ at: small, rating: small, isSolved: fc.boolean() });
const progress = record({
  stars: entries(id, small),
  helped: entries(id, day),
  played: entries(id, day),
  days: entries(day, dailyTry),
  puzzles: entries(id, record({ first, missedAt: small, solvedAt: small }, ['first'])),
  bestStreak: small,
  budgets: entries(id, fc.constant(true)),
});

test('merging is commutative, associative and idempotent, and gives valid progress', () => {
  fc.assert(
    fc.property(progress, progress, progress, (a, b, c) => {
      const both = mergeProgress(a, b);
      expect(both).toEqual(mergeProgress(b, a));
      expect(mergeProgress(both, c)).toEqual(mergeProgress(a, mergeProgress(b, c)));
      expect(mergeProgress(a, a)).toEqual(a);
      expect(PROGRESS.parse(both)).toEqual(both);
    }),
    { numRuns: 2000 },
  );
});

test('a merge loses no star, no day of a streak, no puzzle and no best', () => {
  fc.assert(
    fc.property(progress, progress, (a, b) => {
      const both = mergeProgress(a, b);
      for (const [level, stars] of Object.entries(b.stars)) expect(both.stars[level]).toBeGreaterThanOrEqual(stars);
      for (const [date, { isOnTime, result }] of Object.entries(b.days))
        if (isOnTime && result) {
          expect(both.days[date].isOnTime).toBe(true);
          expect(both.days[date].result.stars).toBeGreaterThanOrEqual(result.stars);
        }
      expect(Object.keys(both.puzzles)).toEqual(expect.arrayContaining(Object.keys(b.puzzles)));
      expect(both.bestStreak).toBeGreaterThanOrEqual(b.bestStreak);
    }),
  );
});

test('the news are all that the other side lacks, and once it has them there are none', () => {
  fc.assert(
    fc.property(progress, progress, (known, own) => {
      const told = mergeProgress(known, findNews(known, own) ?? {});
      expect(told).toEqual(mergeProgress(known, own));
      expect(findNews(told, structuredClone(own))).toBeNull();
    }),
  );
});
