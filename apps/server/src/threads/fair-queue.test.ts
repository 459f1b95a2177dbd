import { expect, test } from 'vitest';
import { FairQueue } from './fair-queue.ts';

function startQueue() {
  const queue = new FairQueue(3);
  const started = [];
  const ends = [];
  const add = (client, player, count = 1) => {
    for (let at = 0; at < count; at++)
      queue.run([client, player], () => new Promise((end) => ends.push(end) && started.push(`${client}${player}`)));
  };
  return { queue, started, add, finishOne: () => new Promise((resolve) => setTimeout(resolve, ends.shift()())) };
}

test('whoever comes after a hundred jobs of another starts at once, from the same address too', () => {
  const { queue, started, add } = startQueue();
  add('a', 1, 100);
  add('a', 2, 100);
  add('a', 3, 100);
  add('b', 1);
  expect([started, queue.length]).toEqual([['a1', 'a2', 'b1'], 298]);
});

test('clients take turns, however many players one has', async () => {
  const { started, add, finishOne } = startQueue();
  for (let player = 0; player < 9; player++) add('a', player, 9);
  for (const client of 'bcd') add(client, '', 9);
  for (let count = 0; count < 21; count++) await finishOne();
  const turns = [...'abcd'].map((client) => started.slice(3).filter((name) => name.startsWith(client)).length);
  expect(Math.max(...turns) - Math.min(...turns)).toBeLessThanOrEqual(2);
});
