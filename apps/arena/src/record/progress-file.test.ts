import { mergeProgress } from '@squarena/host';
import { releasesWith } from '@squarena/releases';
import { expect, test } from 'vitest';
import { readProgressFile, writeProgressFile } from './progress-file.ts';

const fileOf = (progress, format = 'squarena-progress/1') => JSON.stringify({ format, progress });

test.each(releasesWith('browser.json'))(
  'the progress of release $commit goes through a file whole',
  async ({ read }) => {
    const { localStorage } = JSON.parse(read('browser.json')).stored;
    const { open, ...shared } = JSON.parse(localStorage.find(({ name }) => name === 'progress/1').value);
    const file = writeProgressFile({ ...shared, open });
    expect(await readProgressFile(file)).toEqual({ ...mergeProgress({}, {}), ...shared });
    expect(await file.text()).not.toContain(open[0].gameId);
  },
);

test.each([
  ['', 'not a Squarena record'],
  ['null', 'not a Squarena record'],
  ['{"format":"squarena/1","kind":"packing"}', 'not a Squarena record'],
  [fileOf({ bestStreak: 3 }).slice(0, -4), 'damaged or cut short'],
  [fileOf({}, 'squarena-progress/2'), 'from a newer Squarena'],
  [fileOf(undefined), 'damaged (progress:'],
  [fileOf({ stars: { 'first-1': -1 } }), 'damaged (stars.first-1:'],
  [
    fileOf({ days: { '2026-12-01': { gameId: 'a', isOnTime: true, result: { cells: 9, budget: 8, stars: 0 } } } }),
    'more cells',
  ],
])('%j is refused as "%s"', async (text, message) => {
  await expect(readProgressFile(new Blob([text]))).rejects.toThrow(message);
});

test('a huge file is refused', async () => {
  await expect(readProgressFile(new Blob([fileOf({}), ' '.repeat(4e6)]))).rejects.toThrow('too large');
});
