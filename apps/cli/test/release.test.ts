import { readFileSync } from 'node:fs';
import { parseDocument } from '@squarena/core';
import { describeSurface, RELEASES, releasesWith } from '@squarena/releases';
import { scratchFile } from '@squarena/testing';
import { describe, expect, test } from 'vitest';
import { ROOT, squarena } from './squarena.ts';

let surface = null;

describe.each(RELEASES)('release $commit', ({ path, read }) => {
  test('every export, command, flag and built-in is still there', async () => {
    surface ??= describeSurface(ROOT);
    const offered = new Set(await surface);
    const released = read('surface.txt').trim().split('\n');
    expect(released.filter((line) => !offered.has(line))).toEqual([]);
  });

  test('its packing document is read whole, and is legal', () => {
    expect(parseDocument(read('packing.json'))).toEqual(JSON.parse(read('packing.json')));
    expect(squarena(['verify', path('packing.json')])).toMatchObject({ status: 0, stderr: '' });
  });

  test('its benchmark report is a baseline, with every run', () => {
    const { rows } = JSON.parse(read('report.json'));
    const all = (field) => [...new Set(rows.map((row) => row[field]))].join();
    const args = `bench --algo ${all('entrant')} --case ${all('case')} --runs 3 --format json --baseline`;
    const { changes } = JSON.parse(squarena([...args.split(' '), path('report.json')]).stdout);
    expect(changes.map(({ draws }) => draws)).toEqual(rows.map(({ scores }) => scores.length));
  });

  test('its checkpoint resumes to its result', () => {
    const { args, result } = JSON.parse(read('checkpoint.json'));
    const checkpoint = scratchFile('run', readFileSync(path('checkpoint.bin')));
    const { stdout, stderr } = squarena([...args.split(' '), '--checkpoint', checkpoint]);
    expect(stderr).toMatch(/Resuming from .* after [1-9]\d* pieces/);
    expect(JSON.parse(stdout)).toEqual(result);
  });
});

test.each(releasesWith('proof.json'))('the proof of release $commit is accepted', ({ path }) => {
  expect(squarena(['verify', path('proof.json')])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('0.428'),
  });
});
