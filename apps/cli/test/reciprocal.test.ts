import { once } from 'node:events';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { scratchFile, scratchFolder } from '@squarena/testing';
import { expect, test } from 'vitest';
import { refereed, squarena, start } from './squarena.ts';

const summaryOf = (count, ...flags) => ['reciprocal', 'squares', '--count', count, '--summary', ...flags];

async function savedWithProgress(path) {
  const SIZE_WITH_MANY_BOXES = 10_000;
  while (!existsSync(path) || statSync(path).size < SIZE_WITH_MANY_BOXES) await setTimeout(2);
}

test('a document passes the referee, and holds the report that --summary writes', () => {
  const packing = refereed(squarena('reciprocal rectangles --count 500 --format json'));
  expect(packing.rectangles).toHaveLength(500);
  expect(packing.report).toEqual(
    JSON.parse(squarena('reciprocal rectangles --count 500 --summary --format json').stdout),
  );
});

test('the table names the box, the tail, the strip and ε', () => {
  const { status, stdout } = squarena('reciprocal squares --count 999');
  expect(status).toBe(0);
  expect(stdout).toMatch(/^4 +1\/6 +0.333333 +0.5$/m);
  expect(stdout).toMatch(/largest box .*\ntail .*\nstrip .* takes 1\/1001 to .*\nε .* ≤ 1\/\d+\n$/);
});

test('the odd squares in plain order exit 1 at 1/33', () => {
  expect(squarena('reciprocal odd --count 100 --plain-order --summary')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('no free box holds 1/33'),
  });
});

test.each([
  ['odd --format csv', /^index,x,y,side,status,id\n(.*,placed,1\/\d\n){3}$/],
  ['rectangles --format csv', /^index,x,y,width,height\n0,0,0,1,0.5\n.*\n.*\n$/],
  ['rectangles --format ndjson', /^(\{"index":\d,"x":.*"height":.*\}\n){3}$/],
  ['squares --format svg --explain', /largest free box/],
  ['squares --summary --format json --explain', /"rows": \[/],
])('%s', (args, pattern) => {
  expect(squarena(`reciprocal ${args} --count 3`).stdout).toMatch(pattern);
});

test('a run that is killed resumes to the same result', async () => {
  const path = join(scratchFolder(), 'run');
  const args = summaryOf('2e6', '--checkpoint', path, '--checkpoint-seconds', '0.001');
  const { child, ended } = start(args);
  await savedWithProgress(path);
  child.kill('SIGKILL');
  await ended;
  const resumed = squarena(args);
  expect(resumed.stderr).toMatch(/Resuming from .* after [1-9]\d* pieces/);
  expect(resumed).toMatchObject({ status: 0, stdout: squarena(summaryOf('2e6')).stdout });
});

test('Ctrl-C saves the run and reports what is proved so far', async () => {
  const path = join(scratchFolder(), 'run');
  const args = summaryOf('5e7', '--checkpoint', path, '--checkpoint-seconds', '0.001');
  const first = start(args);
  await savedWithProgress(path);
  first.child.kill('SIGINT');
  expect(await first.nextLine()).toMatch(/^container/);
  const { status, stderr } = await first.ended;
  expect(status).toBe(130);
  const second = start(args);
  const [message] = await once(second.child.stderr, 'data');
  second.child.kill('SIGKILL');
  expect(String(message)).toContain(`after ${/Interrupted after (\d+) pieces/.exec(stderr)[1]} pieces`);
});

test("another run's checkpoint, or some other file, is refused and left as it is", () => {
  const other = scratchFile('other', '');
  squarena(summaryOf('10', '--checkpoint', other));
  for (const [path, cause] of [
    [other, 'the checkpoint belongs to a run of 10 squares, not of 11 squares'],
    [scratchFile('notes.txt', 'my notes'), 'not a checkpoint'],
  ]) {
    const before = readFileSync(path);
    expect(squarena(summaryOf('11', '--checkpoint', path))).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`${path}: ${cause}`),
    });
    expect(readFileSync(path)).toEqual(before);
  }
});

test.each([
  ['squares --count 0', '--count: expected a whole number from 1'],
  ['squares --count 1e9', 'need --summary'],
  ['squares --count 5 --plain-order', 'odd squares only'],
  ['squares --count 5 --summary --format svg', 'table or json'],
  ['squares --count 5 --checkpoint run', '--checkpoint needs --summary'],
  ['squares --count 1e9 --summary --checkpoint no/such/folder/run', 'cannot write the checkpoint: no such file'],
])('%s exits 2', (args, message) => {
  expect(squarena(`reciprocal ${args}`)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
