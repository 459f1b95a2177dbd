import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readSides } from './read-sides.ts';

async function read(...chunks) {
  const entries = [];
  for await (const { sides, ids, lines } of readSides(chunks)) {
    entries.push(...Array.from(sides, (side, at) => ({ side, id: ids[at], line: lines[at] })));
  }
  return entries;
}

const TEXT = '0.5\r\n\r\n# a comment\r\n 1/4 # a quarter\r1.25E-1\n{"side":2,"name":"b"}\n{"side":3,"id":7}';

test('reads the same sides, ids and line numbers wherever the chunks are cut', async () => {
  await fc.assert(
    fc.asyncProperty(fc.nat(TEXT.length), fc.nat(TEXT.length), async (a, b) => {
      const [from, to] = [Math.min(a, b), Math.max(a, b)];
      expect(await read(TEXT.slice(0, from), TEXT.slice(from, to), TEXT.slice(to))).toEqual([
        { side: 0.5, line: 1 },
        { side: 0.25, line: 4 },
        { side: 0.125, line: 5 },
        { side: 2, id: 'b', line: 6 },
        { side: 3, id: 7, line: 7 },
      ]);
    }),
  );
});

test.each([
  ['NaN', '"NaN" is not a number'],
  ['0x10', '"0x10" is not a number'],
  ['Infinity', '"Infinity" is not finite'],
  ['1e999', '"1e999" is not finite'],
  ['1/0', '"1/0" is not finite'],
  ['0,5', '"0,5" is not a number; give one side a line, with a point for decimals'],
  ['{"side":"big"}', 'has no number called "side"'],
  ['{"side":', 'is not a whole JSON object'],
  ['{"side":1,"id":[]}', 'an id must be text'],
  ['9'.repeat(70_000), 'longer than the limit'],
])('names the line and the cause for case %#', async (line, cause) => {
  const error = await read(`1\n${line}\n`).catch((thrown) => thrown);
  expect(error.message).toMatch(/^line 2: /);
  expect(error.message).toContain(cause);
});
