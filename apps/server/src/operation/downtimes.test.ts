import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Downtimes } from './downtimes.ts';

const span = fc.tuple(fc.nat(50), fc.nat(12)).map(([since, length]) => ({ since, until: since + length }));

test('uptime is the time that no downtime covers, however they overlap', () => {
  fc.assert(
    fc.property(fc.array(span), span, (spans, { since, until }) => {
      const downtimes = new Downtimes();
      for (const each of spans) downtimes.add(each);
      const moments = Array.from({ length: until - since }, (_, at) => since + at);
      expect(downtimes.uptime(since, until)).toBe(
        moments.filter((at) => !spans.some((down) => down.since <= at && at < down.until)).length,
      );
    }),
  );
});
