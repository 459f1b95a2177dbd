import { concat, defer, map, timer } from 'rxjs';
import { TestScheduler } from 'rxjs/testing';
import { expect, test } from 'vitest';
import { TimeBank } from './time-bank.ts';

test('one long thought is allowed, quick moves earn time back, and an empty bank answers instead', () => {
  new TestScheduler((actual, expected) => expect(actual).toEqual(expected)).run(({ expectObservable }) => {
    const bank = new TimeBank(5000);
    const think = (ms) =>
      defer(() => {
        bank.creditMove();
        return bank.time(timer(ms).pipe(map(() => 'm')), 'f');
      });
    expectObservable(concat(think(5500), think(100), think(9000))).toBe('5500ms m 99ms m 2399ms (f|)');
  });
});
