import { EMPTY, lastValueFrom, map, NEVER, Observable, of, timer, toArray } from 'rxjs';
import { TestScheduler } from 'rxjs/testing';
import { expect, test } from 'vitest';
import { UNIT_SQUARE } from '../geometry.ts';
import { verifyPacking } from '../packing/verify.ts';
import { playGame } from './play.ts';
import { sequenceSource } from './source.ts';
import { applyEvent, documentOfGame, foldGame } from './state.ts';

const survival = (sides, player, rest = {}) =>
  playGame({ game: 'survival', container: UNIT_SQUARE, source: sequenceSource(sides), player, ...rest });
const alongTheFloor = (_offer, { squares }) => of({ x: squares.reduce((x, { side }) => x + side, 0), y: 0 });
const eventsOf = (game) => lastValueFrom(game.pipe(toArray()));
const documentOf = async (game) => documentOfGame(await lastValueFrom(game.pipe(foldGame())));

test('a square is offered only after the one before it is placed', () => {
  new TestScheduler((actual, expected) => expect(actual).toEqual(expected)).run(({ expectObservable }) => {
    const slow = (offer) => timer(10).pipe(map(() => ({ x: offer.index / 2, y: 0 })));
    const types = survival([0.5, 0.5], slow).pipe(map(({ type }) => type));
    expectObservable(types).toBe('(sq) 6ms (pq) 6ms (pe|)', { s: 'start', q: 'square', p: 'placed', e: 'end' });
  });
});

test('an empty sequence is a finished game', async () => {
  expect(await documentOf(survival([], alongTheFloor))).toMatchObject({ squares: [], density: 0, outcome: 'finished' });
});

test('a resignation keeps fill and breaking area apart', async () => {
  const player = ({ index }) => of(index === 0 ? { x: 0, y: 0 } : { resign: true });
  expect(await documentOf(survival([0.25, 0.5, 0.1], player))).toMatchObject({
    squares: [{ index: 0, x: 0, y: 0, side: 0.25 }],
    rejected: [{ index: 1, side: 0.5 }],
    density: 0.0625,
    breakingArea: 0.3125,
    outcome: 'resigned',
  });
});

test('an illegal move forfeits, with the reason', async () => {
  const packing = await documentOf(survival([0.75, 0.5], alongTheFloor));
  expect(packing.outcome).toBe('forfeit');
  expect(packing.reason).toBe('illegal move: square 1 (side 0.5 at 0.75, 0) crosses the right wall by 0.25');
  expect(verifyPacking(packing)).toMatchObject({ legal: true, count: 1 });
});

test('a player who may retry is asked again for the same square', async () => {
  const player = (_offer, { refused }) => of({ x: refused ? 0 : 2, y: 0 });
  const events = await eventsOf(survival([0.5], player, { onIllegalMove: 'retry' }));
  expect(events.map(({ type }) => type)).toEqual(['start', 'square', 'refused', 'placed', 'end']);
});

test('a player who leaves forfeits', async () => {
  expect((await eventsOf(survival([0.5], () => EMPTY))).at(-1)).toMatchObject({ outcome: 'forfeit' });
});

test('a side that is not valid fails the stream and names the square', async () => {
  await expect(eventsOf(survival([0.5, 0], alongTheFloor))).rejects.toThrow('square 1: side 0 is not positive');
});

test('unsubscribing releases the player', () => {
  let released = false;
  const player = () =>
    new Observable(() => () => {
      released = true;
    });
  survival([0.5], player).subscribe().unsubscribe();
  expect(released).toBe(true);
});

test('nothing happens while the player thinks', () => {
  const types = [];
  survival([0.5, 0.5], () => NEVER).subscribe(({ type }) => types.push(type));
  expect(types).toEqual(['start', 'square']);
});

test('a long synchronous game does not overflow the stack', async () => {
  const player = ({ index }) => of({ x: (index % 100) / 100, y: Math.floor(index / 100) / 100 });
  expect((await documentOf(survival(Array(10_000).fill(0.01), player))).squares).toHaveLength(10_000);
});

test('growth is scored by the lowest density, not the last', async () => {
  const corners = [
    [0, 0],
    [1, 0],
    [0, 1],
    [1, 1],
  ];
  const player = ({ index }) => of({ x: corners[index][0], y: corners[index][1] });
  const packing = await documentOf(survival([1, 1, 1, 1], player, { game: 'growth', container: 'dynamic' }));
  expect(packing).toMatchObject({ container: { width: 2, height: 2 }, density: 1, minDensity: 0.5 });
});

test('a game goes on from a state, after an undo too, with a source that takes its time', async () => {
  const before = (await eventsOf(survival([0.25, 0.5], alongTheFloor))).slice(0, -1);
  const state = [...before, { type: 'undone' }].reduce(applyEvent, null);
  expect(state).toMatchObject({ area: 0.0625, offer: { index: 1, side: 0.5 } });
  const source = { next: () => timer(1).pipe(map(() => ({ reason: 'enough' }))) };
  const player = (_offer, { refused }) => of(refused ? { x: 0.5, y: 0.5 } : { x: 0, y: 0 });
  const rest = await eventsOf(
    playGame({ game: 'survival', container: UNIT_SQUARE, source, player, onIllegalMove: 'retry' }, state),
  );
  expect(rest.map(({ type }) => type)).toEqual(['refused', 'placed', 'end']);
});

test('no source can pass the budget', async () => {
  await expect(eventsOf(survival([0.25, 0.5], alongTheFloor, { budget: 0.3 }))).rejects.toThrow(
    'past the budget of 0.3',
  );
});
