// The atlas beside maxrects-packer, shelf-pack and potpack, on rectangles. The referee checks each of its packings.
import ShelfPack from '@mapbox/shelf-pack';
import { Atlas, type AtlasOptions } from '@squarena/atlas';
import { type Random, type Size, seededRandom, verifyPacking } from '@squarena/core';
import potpack from 'potpack';
import createMaxRects, { SETTINGS as MAXRECTS_SETTINGS } from '../entrants/maxrects-packer.js';
import { measureInTurns, measureRate, percentile } from './measure.ts';
import { judge, printMachine, printTable } from './report.ts';

const between = (random: Random, least: number, most: number): number =>
  least + Math.floor(random() * (most - least + 1));
const spread = (random: Random): number => Math.round(4 * 32 ** random());
/** A page of `side` holds some 4,000 of each. */
const KINDS: readonly { name: string; side: number; draw(random: Random): Size }[] = [
  {
    name: 'Sprites',
    side: 2368,
    draw: (random) => ({ width: between(random, 8, 64), height: between(random, 8, 64) }),
  },
  {
    name: 'Glyphs',
    side: 1344,
    draw: (random) => ({ width: between(random, 6, 30), height: [16, 20, 24, 32][between(random, 0, 3)]! }),
  },
  { name: 'Mixed', side: 2368, draw: (random) => ({ width: spread(random), height: spread(random) }) },
];
type Kind = (typeof KINDS)[number];
type Packer = (side: number) => (item: Size) => unknown;

const atlas =
  (strategy: AtlasOptions['strategy']): Packer =>
  (side) => {
    const page = new Atlas({ width: side, height: side, strategy });
    return ({ width, height }) => page.add(width, height);
  };
const shelfPack: Packer = (side) => {
  const page = new ShelfPack(side, side);
  return ({ width, height }) => page.packOne(width, height);
};
const maxRects =
  (setting: (typeof MAXRECTS_SETTINGS)[number]): Packer =>
  (side) => {
    const page = createMaxRects({ width: side, height: side }, setting);
    return ({ width, height }) => page.place(width, height);
  };

const drawList = ({ draw }: Kind, count: number, seed: number, random = seededRandom(seed)): Size[] =>
  Array.from({ length: count }, () => draw(random));
const areaOf = (items: readonly Size[]): number => items.reduce((area, { width, height }) => area + width * height, 0);
const meanOver = (seeds: number, value: (seed: number) => number): number =>
  Array.from({ length: seeds }, (_, seed) => value(seed + 1)).reduce((sum, part) => sum + part) / seeds;

function countPlaced(packer: Packer, side: number, items: readonly Size[]): number {
  const add = packer(side);
  let count = 0;
  while (count < items.length && add(items[count]!)) count++;
  return count;
}

function refereeFill(packed: Atlas): number {
  const rectangles = packed.slots().map((slot, index) => ({ ...slot, index }));
  const verdict = verifyPacking({ container: { width: packed.width, height: packed.height }, rectangles });
  if (!verdict.legal) throw new Error(verdict.reason);
  return verdict.density;
}

/** At the first refusal. */
function measureFill(packer: Packer | AtlasOptions['strategy'], kind: Kind, side: number, seeds: number): number {
  return meanOver(seeds, (seed) => {
    const items = drawList(kind, side ** 2 / 200, seed);
    if (typeof packer === 'function') return areaOf(items.slice(0, countPlaced(packer, side, items))) / side ** 2;
    const page = new Atlas({ width: side, height: side, strategy: packer });
    items.every(({ width, height }) => page.add(width, height));
    return refereeFill(page);
  });
}

function measureList(kind: Kind, count: number, seeds: number): [number, number] {
  const ours = meanOver(seeds, (seed) => {
    const page = new Atlas({ width: 1, height: 1, grow: true });
    page.addAll(drawList(kind, count, seed));
    return refereeFill(page);
  });
  return [
    ours,
    meanOver(
      seeds,
      (seed) => potpack(drawList(kind, count, seed).map(({ width, height }) => ({ w: width, h: height }))).fill,
    ),
  ];
}

/** The time of the last three tenths of a million operations at a fill of 60%, over that of the second to fourth. */
function measureSlowdown({ draw }: Kind, strategy: AtlasOptions['strategy']): number {
  const [page, random] = [new Atlas({ width: 1024, height: 1024, strategy }), seededRandom(1)];
  const live = page.slots();
  let area = 0;
  const tenths = Array.from({ length: 10 }, () => {
    const start = performance.now();
    for (let step = 0; step < 1e5; step++) {
      const item = draw(random);
      const slot = area < 0.6 * 1024 ** 2 && page.add(item.width, item.height);
      const changed = slot || live.splice(between(random, 0, live.length - 1), 1)[0]!;
      if (slot) live.push(slot);
      else page.remove(changed.id);
      area += (slot ? 1 : -1) * changed.width * changed.height;
    }
    return performance.now() - start;
  });
  refereeFill(page);
  return percentile(tenths.slice(7), 0.5) / percentile(tenths.slice(1, 4), 0.5);
}

const rows: string[][] = [];
const round = (value: number): string => Number(value.toPrecision(2)).toLocaleString('en');

function compareFills(what: string, measure: (kind: Kind) => readonly number[]): void {
  const pairs = KINDS.map(measure);
  rows.push([
    what,
    ...pairs.map((pair) => pair.map((fill) => fill.toFixed(3)).join(' : ')),
    judge(pairs.every(([ours, peer]) => ours! >= peer!)),
  ]);
}

function compareRates(what: string, least: number, measure: (kind: Kind) => readonly number[]): void {
  const pairs = KINDS.map(measure) as [number, number][];
  rows.push([
    what,
    ...pairs.map(([ours, peer]) => `${round(ours)}, ${round(ours / peer)} ×`),
    judge(pairs.every(([ours, peer]) => ours >= least * peer)),
  ]);
}

const rateOf = (packer: Packer, side: number, items: readonly Size[]) => (): number =>
  measureRate(() => countPlaced(packer, side, items));
const isAsked = (part: string): boolean => process.argv.length < 3 || process.argv.includes(part);

if (isAsked('fast')) {
  compareFills('Fill of `fast` : shelf-pack', (kind) =>
    ['fast' as const, shelfPack].map((packer) => measureFill(packer, kind, kind.side, 5)),
  );
  compareFills('The same in 512 × 512', (kind) =>
    ['fast' as const, shelfPack].map((packer) => measureFill(packer, kind, 512, 50)),
  );
  // On a page that holds all 4,000 for both.
  compareRates("Adds a second of `fast`, and times shelf-pack's", 1, (kind) =>
    measureInTurns(
      [atlas('fast'), shelfPack].map((packer) => rateOf(packer, Math.round(1.7 * kind.side), drawList(kind, 4000, 1))),
    ),
  );
}
if (isAsked('fill')) {
  for (const [side, seeds] of [
    [256, 200],
    [768, 10],
  ] as const) {
    compareFills(`Fill in ${side} × ${side} : maxrects-packer's best`, (kind) => [
      measureFill('tight', kind, side, seeds),
      Math.max(...MAXRECTS_SETTINGS.map((setting) => measureFill(maxRects(setting), kind, side, seeds))),
    ]);
  }
}
if (isAsked('speed')) {
  compareRates("Adds a second at 4,000 items, and times maxrects-packer's fastest", 100, (kind) => {
    const items = drawList(kind, 4000, 1);
    const peers = MAXRECTS_SETTINGS.filter(({ smart }) => !smart).map((setting) =>
      rateOf(maxRects(setting), kind.side, items)(),
    );
    return [...measureInTurns([rateOf(atlas('tight'), kind.side, items)], 3), Math.max(...peers)];
  });
}
if (isAsked('list')) {
  for (const [count, seeds] of [
    [20, 10],
    [200, 5],
    [4000, 2],
  ] as const)
    compareFills(`Fill of a list of ${count.toLocaleString('en')} : potpack`, (kind) =>
      measureList(kind, count, seeds),
    );
}
if (isAsked('churn')) {
  for (const strategy of ['tight', 'fast'] as const) {
    const ratios = KINDS.map((kind) => measureSlowdown(kind, strategy));
    rows.push([
      `10⁶ adds and removals, \`${strategy}\`: late time over early`,
      ...ratios.map((ratio) => ratio.toFixed(2)),
      judge(Math.max(...ratios) <= 1.25),
    ]);
  }
}
printMachine();
printTable(['What', ...KINDS.map(({ name }) => name), ''], rows);
