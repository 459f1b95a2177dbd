import { packSides, sizeClassOf, UNIT_SQUARE } from '@squarena/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { pack } from '../../../test/pack.ts';
import { areaOf, justOver, POWERS_OF_TWO, repeat, sequencesWithin } from '../../../test/sequences.ts';
import { Shelf } from '../shelf.ts';
import { BufferArea } from './buffer-area.ts';
import { recursiveShelf } from './index.ts';
import { Obstacles } from './obstacles.ts';

const packing = (sides, options) => pack('recursive-shelf', sides, options);
const corners = (sides) => packing(sides).squares.map(({ x, y }) => [x, y]);
const regions = (sides) => packing(sides).squares.map(({ region }) => region);
const last = (sides) => packing(sides).squares[sides.length - 1];

describe('the guarantee', () => {
  test('every sequence of area ≤ 11/32 is placed, and the sequences reach every region and rule', () => {
    const reached = new Set();
    fc.assert(
      fc.property(sequencesWithin(11 / 32, POWERS_OF_TWO), (sides) => {
        const { squares, rejected } = packing(sides);
        expect(rejected).toEqual([]);
        for (const { region, rule } of squares) reached.add(region).add(rule);
      }),
      { numRuns: Math.max(8000, fc.readConfigureGlobal().numRuns) },
    );
    const names = ['M1', 'M2', 'M3', 'M4', 'B1', 'B2', 'B3', 'B4', 'E1', 'E2', 'E3', 'A'];
    expect([...names, ...Object.keys(recursiveShelf.rules)].filter((name) => !reached.has(name))).toEqual([]);
  });

  test('small squares always have half the area of the used sections of M, without its ends (Lemma 2)', () => {
    // Where each main shelf starts, and its length without its end.
    const MAIN = { M1: [0, 7 / 8], M2: [1, 3 / 8], M3: [7 / 8, 5 / 8], M4: [7 / 8, 7 / 8] };
    fc.assert(
      fc.property(sequencesWithin(0.5, { ...POWERS_OF_TWO, big: [1 / 4, 1 / 8] }), (sides) => {
        const used = { M1: 0, M2: 0, M3: 0, M4: 0 };
        let [area, leastLead] = [0, 0];
        for (const { x, side, region } of packing(sides).squares) {
          area += side * side;
          if (!MAIN[region]) continue;
          const width = side > 1 / 8 ? side : 2 ** -sizeClassOf(side);
          const [start, length] = MAIN[region];
          used[region] = Math.min(length, Math.max(used[region], region === 'M1' ? x + width : start - x));
          leastLead = Math.min(leastLead, area - (used.M1 + used.M2 + used.M3 + used.M4) / 8);
        }
        expect(leastLead).toBeGreaterThan(-1e-12);
      }),
      { numRuns: 1000 },
    );
  });

  test('squares just over 1/8 break it on the 22nd, so 11/32 is tight', () => {
    const { rejected, breakingArea } = packing(repeat(30, justOver(1 / 8)));
    expect(rejected[0].index).toBe(21);
    expect(breakingArea).toBeCloseTo(11 / 32, 8);
  });

  test('squares just over 1/4 break the ceiling packing at 3/8 (Theorem 1)', () => {
    expect(packing(repeat(9, justOver(1 / 4))).breakingArea).toBeCloseTo(3 / 8, 8);
  });

  test.each([
    [
      'reserving half of B1 and counting it in b',
      0.3398,
      [
        [19, justOver(1 / 16)],
        [17, justOver(1 / 8)],
      ],
    ],
    [
      'reserving half of B1 and counting its used part',
      0.3372,
      [
        [121, justOver(1 / 64)],
        [51, justOver(1 / 32)],
        [2, 1 / 16],
        [1, justOver(1 / 2)],
      ],
    ],
    [
      'giving up when no buffer has room',
      0.3164,
      [
        [6, justOver(1 / 16)],
        [8, justOver(1 / 32)],
        [73, justOver(1 / 16)],
      ],
    ],
  ])('it survives the sequence that defeats %s at %d', (_reading, area, runs) => {
    const sides = runs.flatMap(([count, side]) => repeat(count, side));
    expect(areaOf(sides)).toBeCloseTo(area, 4);
    expect(packing(sides).rejected).toEqual([]);
  });
});

describe('large and medium squares', () => {
  test('a large square takes the top right corner, and one as large as the container fits', () => {
    expect(corners([0.75])).toEqual([[0.25, 0.25]]);
    expect(corners([1])).toEqual([[0, 0]]);
  });

  test('medium squares turn the corner for good, each pushed up against the lowest one above it', () => {
    expect(corners([0.375, 0.3125, 0.375, 0.28125])).toEqual([
      [0, 0.625],
      [0.375, 0.6875],
      [0.625, 0.3125],
      [0.71875, 0.03125],
    ]);
  });

  test('there is no fallback: a blocked square is rejected although the board has room', () => {
    expect(packing([0.375, 0.375, 0.51]).rejected).toEqual([{ index: 2, side: 0.51 }]);
    expect(packing([0.6, ...repeat(5, 0.25)]).rejected).toEqual([{ index: 5, side: 0.25 }]);
  });

  test('a square in a subshelf blocks the whole of it, and any other square blocks only itself', () => {
    const isPlacedAfter = (small, large) => packing([...small, large]).rejected.length === 0;
    // The vertical shelf is 1/32 wide and starts M2, so it reaches up to y = 1/2.
    const shelfInM2 = [...repeat(4, 1 / 4), ...repeat(9, 1 / 32)];
    expect(isPlacedAfter(shelfInM2, 0.501)).toBe(false);
    expect([0.55, 0.551].map((large) => isPlacedAfter([...repeat(4, 1 / 4), 0.2], large))).toEqual([true, false]);
    // B2 starts at x = 1/4 and y = 3/8, and region A ends there.
    expect([0.75, 0.751].map((large) => isPlacedAfter([1 / 1024], large))).toEqual([true, false]);
  });

  test('subshelves that follow each other up a buffer block all of their run', () => {
    const obstacles = new Obstacles();
    const buffer = new Shelf('B3', { x: 7 / 8, y: 1 / 2, width: 1 / 8, height: 1 / 2 }, 'up');
    for (const thickness of [1 / 16, 1 / 8]) {
      obstacles.claimSubshelf(buffer, thickness);
      buffer.cutSubshelf(thickness);
    }
    expect([0.32, 0.3125].map((side) => obstacles.claim(1 - side, 1 - side, side))).toEqual([false, true]);
  });

  test('larger squares that come between small ones never hit them', () => {
    fc.assert(
      fc.property(
        sequencesWithin(0.3, { ...POWERS_OF_TWO, big: [1 / 4, 1 / 8] }),
        fc.array(fc.integer({ min: 251, max: 800 }), { minLength: 1 }),
        (small, large) => {
          const all = [...small, ...large.map((side) => side / 1000), ...small];
          const { squares, rejected } = packing(all, { onReject: 'skip' });
          expect(squares.length + rejected.length).toBe(all.length);
        },
      ),
      { numRuns: 300 },
    );
  });
});

describe('small squares', () => {
  test('M1 fills rightwards and M2 leftwards, then M3 and M4 take turns until M4 passes 3/8', () => {
    expect(corners(repeat(8, 1 / 4))).toEqual([
      [0, 0],
      [0.25, 0],
      [0.5, 0],
      [0.75, 0],
      [0.75, 0.25],
      [0.5, 0.25],
      [0.625, 0.5],
      [0.625, 0.75],
    ]);
    expect(
      regions(repeat(21, justOver(1 / 8)))
        .slice(10)
        .join(' '),
    ).toBe('M3 M4 M3 M4 M3 M4 M3 M3 M4 M4 M4');
  });

  test('a main shelf that an H2 square overflows stays closed', () => {
    expect(regions([0.25, 0.25, 0.2, 0.15, 0.2, 0.13]).slice(4)).toEqual(['M2', 'M2']);
  });

  test('initial buffers are stacked in A as their classes appear, and are 1/4 long', () => {
    expect(corners([1 / 32, 1 / 16, 1 / 32])).toEqual([
      [0, 3 / 8],
      [0, 13 / 32],
      [1 / 32, 3 / 8],
    ]);
    expect(regions(repeat(5, 1 / 16))).toEqual(['A', 'A', 'A', 'A', 'M1']);
  });

  test('the first H3 squares follow buffer subshelves on the cursor of B', () => {
    expect(last([...repeat(8, 1 / 16), 0.1])).toMatchObject({ x: 1 / 16, y: 1 / 4, rule: 'initial-buffer' });
  });

  test('at the head of a vertical shelf a class fills a buffer subshelf, then comes back', () => {
    expect(corners(repeat(11, 1 / 16)).slice(4)).toEqual([
      [0, 0],
      [0, 1 / 16],
      [0, 2 / 16],
      [0, 4 / 16],
      [0, 5 / 16],
      [0, 3 / 16],
      [1 / 16, 0],
    ]);
  });

  test('α and β decide whether an H3 square extends the buffer', () => {
    // β = 1/4 - 3/16 and α = 1/16.
    expect(last(repeat(4, 1 / 8)).rule).toBe('buffer-ahead');
    // α = 2/16, so β + x = α + 1/16 for x = 1/8, and less for a smaller square.
    expect(last(repeat(6, 1 / 8)).rule).toBe('buffer-overshoot');
    expect(last([...repeat(5, 1 / 8), 0.12])).toMatchObject({ x: 1 / 4, y: 1 / 4, rule: 'buffer' });
  });

  test('the free end of a closed main shelf is a buffer until it is 2/16 long', () => {
    const { squares } = packing([...repeat(4, 0.225), ...repeat(24, 0.07)]);
    const inEnd = squares.filter(({ region }) => region === 'E1');
    expect(inEnd.map(({ x, y }) => [x, y])).toEqual([
      [0.9, 0],
      [0.9, 0.07],
    ]);
    expect(squares.filter(({ rule }) => rule === 'buffer')[0].index).toBeGreaterThan(inEnd[1].index);
  });

  test('an end buffer closes after two H3 squares that are too wide for it', () => {
    const rules = packing([...repeat(4, 0.2325), ...repeat(14, 0.08)]).squares.map(({ rule }) => rule);
    expect(rules.filter((rule) => rule === 'end-buffer-misfit')).toHaveLength(2);
    expect(rules).not.toContain('end-buffer');
  });

  test('a closed end counts 1.5/16 in β (Definition 1)', () => {
    const buffers = new BufferArea();
    expect(buffers.beta).toBe(-3 / 16);
    buffers.openEndBuffer(0, 0.01);
    expect(buffers.beta).toBe(-1.5 / 16);
  });

  test('an end that its main shelf covers by more than half is never a buffer, but counts in β', () => {
    const { squares } = packing([...repeat(4, 0.24), ...repeat(5, 0.07)]);
    expect(squares.at(-1).rule).toBe('buffer-ahead');
    expect(last(repeat(5, 0.07)).rule).toBe('buffer');
  });
});

describe('its plan', () => {
  test('M, B and A tile the unit square, with the lengths of Lemmas 6.1 and 6.2', () => {
    const areas = recursiveShelf.create(UNIT_SQUARE).regions();
    const named = (letter) => areas.filter(({ name }) => name.startsWith(letter));
    const lengthOf = (letter) => named(letter).reduce((sum, { width, height }) => sum + Math.max(width, height), 0);
    expect([lengthOf('M'), lengthOf('B')]).toEqual([25 / 8, 3 / 2]);
    for (let cell = 0; cell < 64; cell++) {
      const [px, py] = [((cell % 8) + 0.5) / 8, (Math.floor(cell / 8) + 0.5) / 8];
      const holds = ({ x, y, width, height }) => px > x && px < x + width && py > y && py < y + height;
      expect(['M', 'B', 'A'].flatMap(named).filter(holds)).toHaveLength(1);
    }
  });

  test('each small square lies in the region that it names', () => {
    const areas = recursiveShelf.create(UNIT_SQUARE).regions();
    fc.assert(
      fc.property(sequencesWithin(0.5, POWERS_OF_TWO), (sides) => {
        const strays = packing(sides).squares.filter(({ x, y, side, region }) => {
          if (side > 1 / 4) return false;
          const area = areas.find(({ name }) => name === region);
          return (
            Math.min(x - area.x, y - area.y, area.x + area.width - x - side, area.y + area.height - y - side) < -1e-12
          );
        });
        expect(strays).toEqual([]);
      }),
    );
  });

  test('open shelves are described at the scale of the container', () => {
    const container = { width: 16, height: 16 };
    const algorithm = recursiveShelf.create(container);
    packSides(algorithm, container, [...repeat(8, 1), 0.5]);
    expect(algorithm.regions().filter(({ kind }) => kind === 'open')).toEqual([
      { name: 'vertical H4 shelf', kind: 'open', x: 0, y: 0, width: 1, height: 4 },
      { name: 'H4 buffer subshelf', kind: 'open', x: 0, y: 4, width: 1, height: 2 },
      { name: 'initial H5 buffer', kind: 'open', x: 0, y: 7, width: 4, height: 0.5 },
    ]);
  });
});
