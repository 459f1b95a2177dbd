import { expect, test } from 'vitest';
import { createProgram } from '../src/program.ts';
import { squarena } from './squarena.ts';

const leavesOf = (command, path) =>
  command.commands.length > 0
    ? command.commands.flatMap((child) => leavesOf(child, [...path, child.name()]))
    : [path.join(' ')];

test.each(leavesOf(createProgram(), []))('the help of %s has an example of it', (name) => {
  expect(squarena(`${name} --help`)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(new RegExp(`Examples?:\\n.*squarena ${name}`, 's')),
  });
});

test.each([
  ['pakc', 'pack'],
  ['pack --fromat json', '--format'],
  ['pack --format josn', 'json'],
  ['pack --algo recursive_shelf', 'recursive-shelf'],
  ['duel --algo greedy --adversary spoilr', 'spoiler'],
  ['generate unifrom', 'uniform'],
  ['consecutive pack 5 --method exakt', 'exact'],
])('%s suggests %s', (args, name) => {
  const { status, stderr } = squarena(args);
  expect([status, stderr.toLowerCase()]).toEqual([2, expect.stringContaining(`did you mean ${name}?`)]);
});
