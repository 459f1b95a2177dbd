import { expect, test } from 'vitest';
import { UNIT_SQUARE } from '../geometry.ts';
import { decide, findForcedEnd } from './rules.ts';
import { applyEvent } from './state.ts';

const offer = (side) => ({ type: 'offer', side });
const place = (x, y) => ({ type: 'place', at: { x, y } });
const END = { type: 'end', outcome: 'abandoned', reason: 'nobody moved' };
const START = applyEvent(null, { type: 'start', game: 'budget', container: UNIT_SQUARE, budget: 0.7 });
const after = (...moves) => moves.reduce((state, move) => applyEvent(state, decide(state, move).event), START);

test.each([
  [[], place(0, 0), 'no square is on offer'],
  [[], { type: 'undo' }, 'no square to take back'],
  [[], offer(0), 'not positive'],
  [[], offer(0.9), 'past the budget'],
  [[offer(0.5)], offer(0.1), 'square 0 is not placed yet'],
  [[offer(0.5), place(0, 0), offer(0.5)], place(0.25, 0), 'overlaps square 0'],
  [[END], END, 'the game is over: nobody moved'],
])('after %j, %j is refused', (moves, move, reason) => {
  expect(decide(after(...moves), move).reason).toContain(reason);
});

test('a decision changes nothing, so it can be made twice', () => {
  const state = after(offer(0.5));
  const placed = { event: { type: 'placed', square: { index: 0, x: 0, y: 0, side: 0.5 } } };
  expect([decide(state, place(0, 0)), decide(state, place(0, 0))]).toEqual([placed, placed]);
});

test('a game ends for lack of room only when the offer fits nowhere', () => {
  const offered = (side) => findForcedEnd(after(offer(0.5), place(0, 0), offer(side)));
  expect([offered(0.5), offered(0.500001)?.outcome]).toEqual([null, 'resigned']);
});
