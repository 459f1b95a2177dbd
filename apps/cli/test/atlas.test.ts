import { scratchFile } from '@squarena/testing';
import { expect, test } from 'vitest';
import { refereed, squarena } from './squarena.ts';

const SPRITES = 'name,width,height,count\nwall,6,4,3\n<b>,2,9,1\n';
const run = (flags, input = SPRITES) => squarena(`atlas ${flags}`, input);
const verify = (packing) => squarena('verify', JSON.stringify(packing));

test('it writes a document in which verify checks gaps and pages', () => {
  const result = run('--container 10x9 --gap 1 --pages --format json');
  const packing = refereed(result);
  expect([result.status, packing.gap, packing.pages, packing.density]).toEqual([0, 1, 2, 0.5]);
  expect(packing.rectangles.map(({ id }) => id)).toEqual(['wall', 'wall', 'wall', '<b>']);
  expect(verify(packing)).toMatchObject({ status: 0, stdout: 'legal: 4 rectangles, density 0.5\n', stderr: '' });
  expect(verify({ ...packing, gap: 1.5 })).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('less than the gap of 1.5'),
  });
  expect(verify({ ...packing, pages: 1 })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('its page is 1'),
  });
  expect(verify({ ...packing, rectangles: packing.rectangles.map((item) => ({ ...item, page: 0 })) }).stdout).toContain(
    'overlaps',
  );
});

test('it goes on from a document, whose items stay and can be removed', () => {
  const first = run('--container 10x9 --gap 1 --pages --format json');
  const file = scratchFile('first.json', first.stdout);
  const second = refereed(run(`--from ${file} --format json`, 'action;id;w;h\nremove;<b>;;\nadd;pole;3;9\n'));
  expect(second).toMatchObject({ gap: 1, pages: 2, rejected: [] });
  expect(second.rectangles).toEqual([
    ...refereed(first).rectangles.slice(0, 3),
    expect.objectContaining({ index: 4, id: 'pole' }),
  ]);
});

test('it goes on from a packing of squares in fractions', () => {
  const squares = squarena(
    'pack --algo greedy --format json',
    squarena('generate uniform --max 0.1 --area 0.8').stdout,
  ).stdout;
  const { rectangles } = refereed(run(`--from ${scratchFile('squares.json', squares)} --format json`, '0.1x0.02'));
  expect(rectangles).toHaveLength(JSON.parse(squares).squares.length + 1);
});

test.each([
  ['--growth power-of-two', { width: 8, height: 16 }],
  ['--container 6x1 --growth height --rotate', { width: 6, height: 16 }],
  ['--grow --max 8x99 --strategy fast', { width: 8, height: 12 }],
])('%s', (flags, container) => {
  expect(refereed(run(`${flags} --format json`))).toMatchObject({ container, rejected: [] });
});

test('an item that does not fit is listed, and the command exits 1', () => {
  expect(run('--container 6x4 --rotate --format csv', 'id,size\n=a,4x6\nb,1')).toMatchObject({
    status: 1,
    stdout: "index,id,page,x,y,width,height,rotated,status\n0,'=a,0,0,0,6,4,yes,placed\n1,b,,,,1,1,,rejected\n",
    stderr: 'squarena: 1 item did not fit; try --pages or --grow\n',
  });
});

test('its picture has each page, and ids as text', () => {
  const { stdout } = run('--container 10x9 --gap 1 --pages --format svg');
  expect([stdout.match(/class="container"/g).length, stdout.includes('<b>'), stdout.includes('(&#60;b&#62;)')]).toEqual(
    [2, false, true],
  );
});

test.each([
  ['', SPRITES, '--container WxH'],
  ['--container 9 --gap -1', SPRITES, 'gap must be a number from 0'],
  ['--container 9', 'w,h\n1,1\n0,1', 'line 3: width must be a number'],
  ['--container 9', 'action,id,w,h\nremove,a,,', 'line 2: there is no item "a" to remove'],
  ['--container 9', 'w,h,count\n1,1,2000000', 'line 2: more than the limit'],
])('atlas %s on %j exits 2', (flags, input, message) => {
  expect(squarena(`atlas ${flags}`.trim(), input)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});
