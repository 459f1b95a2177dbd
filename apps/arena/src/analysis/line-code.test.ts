import { restOfGridGame } from '@squarena/core';
import { playLine } from '@squarena/grid';
import { positions } from '@squarena/grid/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeLine, encodeLine, linkToPosition } from './line-code.ts';

const GAME = { container: 12, sides: [3, 4, 5], budget: 106, squares: [{ x: 0, y: 0, side: 4 }] };
const LINE = playLine(GAME, [{ x: 9, y: 9, side: 3 }], 5);
const CODE = '1c02y50133450049932y7';

test('a link of version 1 keeps its meaning, also in capitals', () => {
  expect(encodeLine(LINE.at(-1))).toBe(CODE);
  expect([decodeLine(CODE), decodeLine(CODE.toUpperCase())]).toEqual([LINE, LINE]);
});

test('any position comes back from its code', () => {
  fc.assert(
    fc.property(fc.noShrink(positions), fc.nat(10_000), (position, budget) => {
      const line = playLine({ ...position, budget }, []);
      expect(decodeLine(encodeLine(line[0]))).toEqual(line);
    }),
  );
});

test('a position’s link has the board, the purse and the offer, and no moves', () => {
  const line = decodeLine(linkToPosition(LINE.at(-1)).split('/').at(-1));
  expect(line).toHaveLength(2);
  expect([restOfGridGame(line[1]), line[1].offer]).toEqual([restOfGridGame(LINE.at(-1)), LINE.at(-1).offer]);
});

test('a code that is cut short, or has one letter wrong, lost or swapped, is called damaged', () => {
  const damaged = [...CODE].flatMap((letter, at) => [
    CODE.slice(0, at),
    CODE.slice(0, at) + CODE.slice(at + 1),
    CODE.slice(0, at) + (CODE[at + 1] ?? '') + letter + CODE.slice(at + 2),
    ...[...'0123456789abcdefghijklmnopqrstuvwxyz-é<'].map((other) => CODE.slice(0, at) + other + CODE.slice(at + 1)),
  ]);
  for (const code of damaged.filter((one) => one !== CODE)) expect(() => decodeLine(code), code).toThrow('damaged');
});

test('a whole code of an illegal game says what is wrong with it', () => {
  const state = LINE.at(-1);
  expect(() => decodeLine(encodeLine({ ...state, budget: 20 }))).toThrow('side 5 costs 25 cells');
  expect(() => decodeLine(encodeLine({ ...state, squares: [state.squares[0], state.squares[0]] }))).toThrow('overlaps');
});
