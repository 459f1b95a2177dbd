import { deepStrictEqual } from 'node:assert';
import { InputError, seededRandom, verifyPacking } from '@squarena/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Atlas } from './atlas.ts';

const restore = (atlas) => Atlas.fromJSON(JSON.parse(JSON.stringify(atlas)));

function refereed(atlas, gap = 0) {
  const { width, height, pages, fill } = atlas.summary();
  const rectangles = atlas.slots().map((slot, index) => ({ ...slot, index }));
  const verdict = verifyPacking({ container: { width, height }, gap, pages, rectangles });
  expect(verdict).toMatchObject({ legal: true, density: expect.closeTo(fill, 12) });
  return atlas;
}

/** Knows only a list of slots, and tries every whole position. */
class Model {
  slots = [];

  constructor({ width, height, gap, rotate, pages, grow }) {
    Object.assign(this, { gap, rotate, pages, width, height });
    if (grow) this.height = 16;
    if (grow && grow !== 'height') this.width = 16;
  }

  isFree({ page, x, y, width, height }) {
    const isApart = (other) =>
      other.page !== page ||
      Math.max(other.x - x - width, x - other.x - other.width, other.y - y - height, y - other.y - other.height) >=
        this.gap;
    return x + width <= this.width && y + height <= this.height && this.slots.every(isApart);
  }

  hasRoom(width, height, pages = this.pages, size = this) {
    const shapes = [{ width, height }, ...(this.rotate ? [{ width: height, height: width }] : [])];
    for (const shape of shapes)
      for (let page = 0; page < pages; page++)
        for (let x = 0; x + shape.width <= size.width; x++)
          for (let y = 0; y + shape.height <= size.height; y++) if (this.isFree({ page, x, y, ...shape })) return true;
    return false;
  }
}

const options = fc.record({
  width: fc.constantFrom(4, 8, 16),
  height: fc.constantFrom(2, 8, 16),
  gap: fc.nat(2),
  rotate: fc.boolean(),
  pages: fc.constantFrom(1, 1, 3),
  grow: fc.constantFrom(false, 'free', 'power-of-two', 'height'),
});
const length = fc.oneof({ arbitrary: fc.integer({ min: 1, max: 4 }), weight: 4 }, fc.integer({ min: 5, max: 17 }));
const steps = fc.array(
  fc.record({
    action: fc.constantFrom('add', 'add', 'add', 'add', 'remove', 'remove', 'pin', 'save', 'list'),
    width: length,
    height: length,
    x: fc.nat(12),
    y: fc.nat(12),
  }),
  { minLength: 40, maxLength: 90 },
);

describe.each(['tight', 'fast'])('the %s strategy', (strategy) => {
  test('agrees with a brute-force model through adds, pins, removals, growth and saves', () => {
    const seen = new Set();
    fc.assert(
      fc.property(options, steps, (given, actions) => {
        const atlas = new Atlas({ ...given, strategy, maxWidth: 16, maxHeight: 16 });
        const model = new Model(given);
        let twin = restore(atlas);
        const onBoth = (act) => {
          const result = act(atlas);
          expect(act(twin)).toEqual(result);
          return result;
        };
        const keep = (slot, item) => {
          expect(model.isFree(slot)).toBe(true);
          expect(slot.rotated ? [slot.height, slot.width] : [slot.width, slot.height]).toEqual([
            item.width,
            item.height,
          ]);
          expect([slot.x % 1, slot.y % 1, slot.rotated && !given.rotate]).toEqual([0, 0, slot.rotated && false]);
          model.slots.push(slot);
        };
        for (const { action, width, height, x, y } of actions) {
          const before = atlas.summary();
          if (action === 'add') {
            const hadRoom = model.hasRoom(width, height, before.pages, before);
            const slot = onBoth((one) => one.add(width, height));
            if (slot) keep(slot, { width, height });
            const { used, fill, count, ...size } = atlas.summary();
            if (strategy === 'tight' && (hadRoom || !slot)) expect(before).toMatchObject(size);
            if (strategy === 'tight' && !slot) expect(model.hasRoom(width, height)).toBe(false);
            seen.add(slot ? (hadRoom ? 'placed' : slot.page > 0 ? 'new page' : 'grew') : 'refused');
          } else if (action === 'list') {
            const items = [
              { width, height },
              { width: 1 + (x % 3), height: 1 + (y % 3) },
            ];
            const slots = onBoth((one) => one.addAll(items));
            for (const [at, slot] of slots.entries()) if (slot) keep(slot, items[at]);
            const refused = items.filter((_, at) => !slots[at]);
            if (strategy === 'tight')
              expect(refused.filter((item) => model.hasRoom(item.width, item.height))).toEqual([]);
          } else if (action === 'pin') {
            const place = { page: (x + y) % given.pages, x, y, width, height };
            const pin = (one) => one.pin(x, y, width, height, { page: place.page });
            if (model.isFree(place)) expect(model.slots[model.slots.push(onBoth(pin)) - 1]).toMatchObject(place);
            else expect(() => pin(atlas)).toThrow(InputError);
          } else if (action === 'save') {
            twin = restore(atlas);
          } else if (model.slots.length > 0) {
            const [{ id }] = model.slots.splice((13 * x + y) % model.slots.length, 1);
            expect(onBoth((one) => one.remove(id))).toBe(true);
          }
          // This runs 20,000 times, and Node's comparison is much the quicker.
          deepStrictEqual(atlas.slots(), model.slots);
        }
        expect(twin.toJSON()).toEqual(refereed(atlas, given.gap).toJSON());
        if (given.grow === 'power-of-two')
          expect([Math.log2(atlas.width) % 1, Math.log2(atlas.height) % 1]).toEqual([0, 0]);
      }),
      { numRuns: Math.max(300, fc.readConfigureGlobal().numRuns) },
    );
    expect([...seen].sort()).toEqual(['grew', 'new page', 'placed', 'refused']);
  });

  test.each([false, true])('fractions stay legal, and come back from a save (grow: %s)', (grow) => {
    const random = seededRandom(1);
    const atlas = new Atlas({ width: 3.3, height: 2.1, gap: 0.01, rotate: true, pages: 2, grow, strategy });
    let twin = restore(atlas);
    for (let step = 0; step < 3000; step++) {
      const size = [0.1 * Math.ceil(3 * random()), 0.02 + 0.2 * random()];
      expect(twin.add(...size)).toEqual(atlas.add(...size));
      const { id } = atlas.slots()[Math.floor(random() * atlas.slots().length)];
      if (step > 200 && random() < 0.8) expect([atlas.remove(id), twin.remove(id)]).toEqual([true, true]);
      if (step % 100 === 0) twin = restore(refereed(atlas, 0.01));
    }
  });

  test('a page that was emptied takes an item of its own size', () => {
    const [atlas, random] = [new Atlas({ width: 200, height: 100, gap: 1, strategy }), seededRandom(2)];
    while (atlas.add(Math.ceil(9 * random()), Math.ceil(9 * random())));
    for (const { id } of refereed(atlas, 1).slots()) atlas.remove(id);
    expect(atlas.add(200, 100)).toMatchObject({ x: 0, y: 0 });
  });

  test.each([3, 7, 10])('the square of k = %d tiles with side 1/k', (k) => {
    const atlas = new Atlas({ width: 1, height: 1, strategy });
    while (atlas.add(1 / k, 1 / k));
    expect(refereed(atlas).summary().count).toBe(k * k);
  });
});

test('ids are kept, and those that it makes are never used again', () => {
  const atlas = new Atlas({ width: 9, height: 9 });
  const ids = [atlas.add(1, 1, 'a'), atlas.add(1, 1, 2), atlas.add(1, 1), atlas.add(1, 1)].map(({ id }) => id);
  expect(ids).toEqual(['a', 2, 1, 3]);
  expect([atlas.remove(3), atlas.remove(3), atlas.get(3), atlas.get('a').x]).toEqual([true, false, undefined, 0]);
  const list = restore(atlas).addAll([
    { width: 1, height: 1 },
    { width: 10, height: 1 },
    { width: 2, height: 2, id: 4 },
  ]);
  expect(list.map((slot) => slot?.id)).toEqual([5, undefined, 4]);
});

test('a roll grows by no more than it must, and reports its size and fill', () => {
  const atlas = new Atlas({ width: 10, height: 1, gap: 1, grow: 'height' });
  for (const [width, height] of [
    [4, 6],
    [4, 2],
    [5, 5],
  ])
    atlas.add(width, height);
  expect(refereed(atlas, 1).summary()).toEqual({
    width: 10,
    height: 8,
    pages: 1,
    count: 3,
    used: { width: 10, height: 8 },
    fill: 57 / 80,
  });
});

test('a known list is packed more tightly than the same items as they come', () => {
  const random = seededRandom(3);
  const items = Array.from({ length: 300 }, () => ({
    width: Math.ceil(40 * random()),
    height: Math.ceil(40 * random()),
  }));
  const [known, online] = [0, 1].map(() => new Atlas({ width: 1, height: 1, grow: true }));
  expect(known.addAll(items)).toMatchObject(items);
  for (const { width, height } of items) online.add(width, height);
  expect(refereed(known).summary().fill).toBeGreaterThan(Math.max(0.96, refereed(online).summary().fill));
});

function withLogo(more = {}) {
  const atlas = new Atlas({ width: 10, height: 10, gap: 2, pages: 2, ...more });
  atlas.pin(0, 0, 4, 4, { id: 'logo' });
  return atlas;
}

test.each([
  [(atlas) => atlas.add(0, 1), 'width must be a number from 0.000001 to 2^30, not 0'],
  [(atlas) => atlas.add(1, '2'), 'height must be a number from 0.000001 to 2^30, not "2"'],
  [(atlas) => atlas.add(1, 1, 'logo'), 'the id "logo" is in use'],
  [(atlas) => atlas.add(1, 1, {}), 'an id must be text or a number'],
  [(atlas) => atlas.pin(3, 3, 2, 2), '2 × 2 at 3, 3 overlaps item "logo"'],
  [(atlas) => atlas.pin(5, 0, 2, 2), 'is within the gap of item "logo"'],
  [(atlas) => atlas.pin(9, 0, 2, 2, { page: 1 }), 'leaves the page of 10 × 10'],
  [(atlas) => atlas.pin(6, 0, 2, 2, { page: 2 }), 'page must be a whole number from 0 to 1'],
  [(atlas) => atlas.remove(atlas.get('logo')), 'remove(slot.id)'],
  [
    (atlas) =>
      atlas.addAll([
        { width: 1, height: 1 },
        { w: 1, h: 1 },
      ]),
    'item 1: width must be a number',
  ],
  [() => new Atlas(10, 10), 'new Atlas({ width'],
  [() => new Atlas({ width: 9, height: 9, padding: 1 }), 'there is no option "padding"'],
  [() => new Atlas({ width: 8, height: 9, grow: 'power-of-two' }), '9 must be one too'],
])('%s is refused, and changes nothing', (call, message) => {
  const atlas = withLogo();
  expect(() => call(atlas)).toThrow(message);
  expect(atlas.toJSON()).toEqual(withLogo().toJSON());
});

describe('a saved atlas', () => {
  function save(strategy) {
    const atlas = withLogo({ strategy });
    for (const side of [1, 1, 1, 3, 9]) atlas.add(side, side);
    atlas.remove(2);
    return JSON.parse(JSON.stringify(atlas));
  }

  test.each([
    [
      (saved) => Object.assign(saved, { format: 'squarena-atlas/2' }),
      'reads "squarena-atlas/1" only, not "squarena-atlas/2"',
    ],
    [(saved) => Object.assign(saved.slots[1], { x: 1, y: 1 }), 'slots[4]: 4 × 4 at 0, 0 overlaps item 3'],
    [(saved) => Object.assign(saved.slots[1], { id: 'logo' }), 'slots[4]: the id "logo" is in use'],
    [(saved) => Object.assign(saved.slots[1], { x: 10 }), 'slots[1]: 1 × 1 at 10'],
    [(saved) => saved.free[0].waste.push([0, 0, 1, 1]), 'free[0]: not all of it is free'],
    [(saved) => Object.assign(saved.free[1], { steps: [0, 0] }), 'free[1]: not all of it is free'],
  ])('is refused after %s', (damage, message) => {
    const saved = save('fast');
    damage(saved);
    expect(() => Atlas.fromJSON(saved)).toThrow(message);
  });

  test.each(['tight', 'fast'])('with any one value damaged, a %s one is refused or goes on legally', (strategy) => {
    const pathsIn = (value) =>
      Object.entries(typeof value === 'object' ? (value ?? {}) : {}).flatMap(([key, part]) => [
        [key],
        ...pathsIn(part).map((path) => [key, ...path]),
      ]);
    for (const path of pathsIn(save(strategy))) {
      for (const value of [undefined, null, -1, 0, 2.5, 1e12, 'x', [], {}]) {
        const saved = save(strategy);
        path.slice(0, -1).reduce((part, key) => part[key], saved)[path.at(-1)] = value;
        let atlas = null;
        try {
          atlas = Atlas.fromJSON(saved);
        } catch (error) {
          expect(error, `${path} = ${value}`).toBeInstanceOf(InputError);
          continue;
        }
        while (atlas.add(1, 1));
        refereed(atlas, saved.options.gap);
      }
    }
  });

  test('of version 1 opens', () => {
    const options = {
      width: 4,
      height: 2,
      gap: 0,
      rotate: false,
      pages: 1,
      grow: false,
      maxWidth: 4,
      maxHeight: 2,
      strategy: 'fast',
    };
    const slots = [{ id: 'a', page: 0, x: 0, y: 0, width: 1, height: 2 }];
    const free = [{ isWorn: false, steps: [0, 2, 3, 0], waste: [], rows: [[1, 0, 3, 2, 3]] }];
    const atlas = Atlas.fromJSON({ format: 'squarena-atlas/1', options, pages: 1, nextId: 7, slots, free });
    expect([atlas.get('a'), atlas.add(2, 2)]).toEqual([slots[0], { id: 7, page: 0, x: 1, y: 0, width: 2, height: 2 }]);
  });
});

test('a list goes on as few pages as any tried order needs, even if another order would fill less of each page', () => {
  const atlas = new Atlas({ width: 10, height: 10, pages: true });
  atlas.addAll([
    { width: 5, height: 4 },
    { width: 5, height: 6 },
    { width: 8, height: 3 },
  ]);
  expect(refereed(atlas).summary()).toMatchObject({ count: 3, pages: 1 });
});
