import { verifyPacking } from '@squarena/core';
import { releasesWith } from '@squarena/releases';
import { expect, test } from 'vitest';
import { Atlas } from './atlas.ts';

const saves = releasesWith('atlases.json').flatMap(({ commit, read }) =>
  JSON.parse(read('atlases.json')).map((save, at) => ({ ...save, commit, at })),
);

test.each(saves)('atlas $at of release $commit opens whole, and can be filled further', ({ saved, summary }) => {
  const atlas = Atlas.fromJSON(saved);
  expect(atlas.slots()).toEqual(saved.slots);
  expect(atlas.summary()).toMatchObject(summary);
  expect(atlas.toJSON()).toMatchObject({ options: saved.options, nextId: saved.nextId });

  const added = Array.from({ length: 200 }, () => atlas.add(5, 3)).filter(Boolean);
  expect(added.length).toBeGreaterThan(0);
  const { width, height, pages } = atlas.summary();
  const rectangles = atlas.slots().map((slot, index) => ({ ...slot, index }));
  const packing = { container: { width, height }, gap: saved.options.gap, pages, rectangles };
  expect(verifyPacking(packing)).toMatchObject({ legal: true });
});
