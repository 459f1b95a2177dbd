import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { bestPublished, findCutFault } from '@squarena/offline/consecutive';
import { scratchFile } from '@squarena/testing';
import { describe, expect, test } from 'vitest';
import { ROOT, refereed, squarena, start } from './squarena.ts';

const consecutive = (args, input) => squarena(`consecutive ${args}`, input);
const documentOf = (args, input) => refereed(consecutive(`${args} --format json`, input));

test('the summary sets the side beside its bound and the published one', () => {
  const { status, stdout } = consecutive('pack 10');
  expect(status).toBe(0);
  expect(stdout).toMatch(/method +exact\nside +21\narea bound +20\nbest published +21 .*\noptimal +proved\n/);
});

test.each([
  ['pack 11 --method exact --threads 3', 24],
  ['cover 8 --method exact --threads 2', 13],
  ['cover 5 --method mip --threads 2', 6],
])('%s proves its side on several threads', (args, side) => {
  expect(documentOf(args)).toMatchObject({ container: { width: side, height: side }, optimal: true });
});

test.each(['cover 17 --method exact --seconds 0.2', 'pack 100 --goal 590 --seconds 50'])(
  '%s stops early, and claims no proof',
  (args) => {
    expect(documentOf(`${args} --threads 2`).optimal).toBeUndefined();
  },
);

test('a long run shows progress, and Ctrl-C returns its best so far', async () => {
  const { child, ended, nextLine } = start(
    'consecutive pack 24 --method search --seconds 1000 --threads 1 --format json',
  );
  expect(String(await once(child.stderr, 'data'))).toMatch(/^pack 24, search \d+%/);
  child.kill('SIGINT');
  let stdout = '';
  for (let line = await nextLine(); line !== undefined; line = await nextLine()) stdout += line;
  expect(refereed({ stdout }).squares).toHaveLength(24);
  expect((await ended).status).toBe(0);
});

describe('guillotine', () => {
  test('writes its cut tree, in a rectangle too', () => {
    const packing = documentOf('pack 30 --method guillotine --container 60x220');
    expect(packing.container).toEqual({ width: 60, height: 220 });
    expect(findCutFault(packing)).toBeNull();
  });

  test('draws its cuts to the scale of the picture', () => {
    const { stdout } = consecutive('pack 4 --method guillotine --container 8x10 --format svg');
    const width = /class="container"[^>]* width="(\d+)"/.exec(stdout)[1];
    expect(stdout.match(/<line /g)).toHaveLength(3);
    expect(stdout).toContain(`<line x1="0" y1="480" x2="${width}" y2="480"/>`);
  });

  test('says no to a rectangle that is too small, and keeps the sentence out of the JSON', () => {
    expect(consecutive('pack 30 --method guillotine --container 98 --format json')).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining('does not pack'),
    });
  });
});

describe('fit', () => {
  test('finds a packing, and gives ids back', () => {
    const { squares } = documentOf('fit --container 5x3', '2\n{"side":3,"id":"big"}\n1\n1\n');
    expect(squares).toHaveLength(4);
    expect(squares.find(({ side }) => side === 3)).toMatchObject({ index: 1, id: 'big' });
  });

  test('exits 1 for a proved no, and 3 when it does not know', () => {
    expect(consecutive('pack 10 --method exact --container 20 --threads 2')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('proved'),
    });
    expect(consecutive('pack 28 --method exact --container 88 --seconds 0.1').status).toBe(3);
  });
});

describe("the covering paper's Table 3", () => {
  /** By side, the top row and the left column, from 1 at the top left. */
  const printed = [
    [3, 43, 27],
    [4, 42, 23],
    [5, 41, 18],
    [6, 30, 38],
    [7, 35, 20],
    [8, 35, 27],
    [9, 34, 35],
    [10, 21, 48],
    [11, 21, 37],
    [12, 46, 18],
    [13, 45, 45],
    [14, 31, 44],
    [15, 43, 31],
    [16, 1, 22],
    [17, 41, 1],
    [18, 17, 20],
    [19, 22, 1],
    [20, 1, 38],
    [21, 1, 1],
  ].map(([side, top, left]) => ({ x: left - 1, y: 58 - top - side, side }));
  const corrected = printed.map((square) => (square.side === 15 ? { ...square, x: 29 } : square));
  const coverOf = (squares) => JSON.stringify({ kind: 'cover', container: { width: 57, height: 57 }, squares });

  test('leaves column 30 bare as printed, and is a cover once corrected', () => {
    expect(squarena('verify', coverOf(printed))).toMatchObject({
      status: 1,
      stdout: 'illegal: the cell at 29, 0 is not covered\n',
    });
    expect(squarena('verify', coverOf(corrected)).status).toBe(0);
  });

  test('expands by its three squares a row, step after step', () => {
    const file = scratchFile('cover.json', coverOf(corrected));
    expect(documentOf(`cover 25 --from ${file}`)).toMatchObject({ n: 25, container: { width: 57 + 4 * 3 } });
  });
});

test('--lp writes the model', () => {
  expect(consecutive('cover 5 --lp 7').stdout).toMatch(/\nMinimize\n.* cover_7_7: .*\nEnd\n$/s);
});

test.each([
  ['pack 0', 'from 1 to'],
  ['pack 1e9', 'n for slices: expected a whole number from 1 to 1000000'],
  ['pack 5 --method mip', 'unknown method "mip"; choose one of guillotine, slices, search, exact'],
  ['cover 5 --method search --container 6', 'search chooses its own container'],
  ['cover 5 --method exact --from -', '--from goes with --method expand'],
  ['cover 5 --from -', 'standard input: line 2: not valid JSON'],
  ['cover 5 --lp 4', 'a whole side from 5 to 64'],
  ['fit --container 9', 'standard input: line 2: side 2.5 is not a whole number'],
  ['pack 5 --method exact --container 9.5', 'must be whole numbers'],
])('%s exits 2', (args, fault) => {
  expect(consecutive(args, '3\n2.5\n')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(fault),
  });
});

test('each kept cover uses the squares 1..n, is legal, and beats the published side', () => {
  const folder = join(ROOT, 'results/consecutive');
  const names = readdirSync(folder);
  expect(names).not.toEqual([]);
  for (const name of names) {
    const { kind, n, container, squares } = refereed({ stdout: readFileSync(join(folder, name), 'utf8') });
    expect(name).toBe(`${kind}-${n}.json`);
    expect(squares.map(({ side }) => side).sort((a, b) => a - b)).toEqual(Array.from({ length: n }, (_, at) => at + 1));
    expect(Math.min(container.width, container.height)).toBeGreaterThan(bestPublished('cover', n).side);
  }
});
