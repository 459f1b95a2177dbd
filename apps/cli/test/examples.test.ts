import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { UNIT_SQUARE, verifyPacking } from '@squarena/core';
import { describeWith, findOnPath } from '@squarena/testing';
import { buildSync } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { ROOT, refereed, serve, squarena } from './squarena.ts';

let url = '';
beforeAll(async () => {
  ({ url } = await serve());
});

const node = (args, input) =>
  execFileSync(process.execPath, args, { cwd: ROOT, input, encoding: 'utf8', maxBuffer: 2 ** 26 });

test('the streaming script', () => {
  const squares = node(['examples/stream.js', url])
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(verifyPacking({ container: UNIT_SQUARE, squares })).toMatchObject({ legal: true, count: 10_000 });
});

test('the TypeScript bot', () => {
  const [{ text }] = buildSync({ entryPoints: [join(ROOT, 'examples/bot.ts')], write: false }).outputFiles;
  const packing = refereed({ stdout: node(['--input-type=module', '-', url], text) });
  expect(packing.minDensity).toBeCloseTo(3 / 7, 2);
});

describeWith(findOnPath(['python3']), 'Install Python with `sudo apt-get install python3`.', 'with Python', () => {
  test.each(['three-sevenths', 'spoiler'])('the Python bot plays %s alike at home and on a server', (adversary) => {
    const args = [
      'duel',
      '--bot',
      `python3 "${join(ROOT, 'examples/bot.py')}"`,
      '--adversary',
      adversary,
      '--seed',
      '1',
      '--format',
      'json',
    ];
    const [local, remote] = [args, [...args, '--server', url]].map((command) => squarena(command));
    expect([local.status, remote.status]).toEqual([0, 0]);
    expect(refereed(local).squares.length).toBeGreaterThan(2);
    expect(refereed(remote).squares).toEqual(refereed(local).squares);
  });
});

test('a bot that crashes on a server forfeits there, with the reason', () => {
  const run = squarena(['duel', '--bot', 'exit 3', '--adversary', 'four-thirds', '--server', url, '--format', 'json']);
  expect([run.status, refereed(run).reason]).toEqual([1, 'the bot exited with status 3 before it answered square 0']);
});
