import { findOnPath, scratchFile } from '@squarena/testing';
import { expect, test } from 'vitest';
import { ROOT, refereed, serve, squarena } from './squarena.ts';

const BOARD = '--container 12 --sides 3,4,5';
const json = (args, input) => JSON.parse(squarena(`${args} --format json`, input).stdout);
const duel = (args) => squarena(`duel --adversary perfect ${args} --format json`);
const POSITION = JSON.stringify({ container: { width: 7, height: 7 }, squares: [{ x: 1, y: 1, side: 3 }] });

test('solve gives the value, and draws the safe positions', () => {
  expect(json(`solve ${BOARD}`)).toMatchObject({ value: 106, safe: [{ side: 3 }, { side: 4 }, { side: 5 }] });
  const { stdout } = squarena('solve --sides 2,3 --from -', POSITION);
  expect(stdout).toMatch(/^value \d+: /);
  expect(stdout).toMatch(/\. # # # /);
});

test.each([
  ['solve --container 30 --sides 2,3,7 --steps 1000', 3, 'undecided: the search reached its bound of 1,000 steps'],
  [`duel --adversary perfect --algo greedy ${BOARD} --budget 106 --steps 10`, 3, 'undecided'],
  ['solve --container 31 --sides 2', 2, '--container: expected a whole number from 1 to 30'],
  ['solve --container 9 --sides 2,x', 2, '--sides: "x" is not a number'],
  ['solve --container 9', 2, 'give --container and --sides'],
  ['solve --container 9 --sides 2 --from -', 2, 'standard input: its container has side 7, not 9'],
  ['analyze', 2, 'standard input: this is no grid game'],
  [`duel --adversary perfect --algo greedy ${BOARD}`, 2, 'needs a container, sides and a budget'],
  ['duel --adversary perfect --algo shelf --from - --sides 2 --budget 8', 2, 'shelf needs an empty board'],
  ['duel --adversary spoiler --algo greedy --sides 2', 2, 'spoiler takes no sides'],
])('%s exits with %d', (args, status, message) => {
  expect(squarena(args, POSITION)).toMatchObject({ status, stdout: '', stderr: expect.stringContaining(message) });
});

test('a lost duel has its fatal square, analyze finds the mistake, and from the better move the solver wins', () => {
  const lost = duel(`${BOARD} --budget 106 --algo shelf --seed 2`);
  const packing = refereed(lost);
  expect(packing.rejected).toHaveLength(1);
  const { firstMistake, better, reason } = json('analyze', lost.stdout);
  expect(reason).toEqual({ list: [5, 4] });
  expect(squarena('analyze', lost.stdout).stdout).toContain(
    'reason: the adversary can afford a 5 and a 4, which do not fit',
  );
  expect(squarena('analyze', lost.stdout).stdout).toContain(`${better.x}, ${better.y} would have won`);
  const squares = [...packing.squares.slice(0, firstMistake), { ...packing.squares[firstMistake], ...better }];
  const from = scratchFile('mended.json', JSON.stringify({ ...packing, squares }));
  const budget = squares.reduce((left, { side }) => left - side * side, 106);
  const won = duel(`--from ${from} --budget ${budget} --algo perfect`);
  expect(refereed(won)).toMatchObject({ outcome: 'finished', given: squares.length });
  expect(json('analyze', won.stdout)).toMatchObject({ firstMistake: null, better: null });
});

test.skipIf(!findOnPath(['python3']))('a bot is told the board, and plays the same game on a server', async () => {
  const { url } = await serve();
  const args = [
    ...'duel --adversary perfect --from - --sides 2,3 --budget 20 --seed 3 --format json'.split(' '),
    '--bot',
    `python3 ${ROOT}examples/bot.py`,
  ];
  const [local, hosted] = [args, [...args, '--server', url]].map((all) => refereed(squarena(all, POSITION)));
  expect(local.outcome).not.toBe('forfeit');
  expect(hosted).toEqual(local);
});

test('the grid suite shows each entrant beside the value, and replays its worst case', () => {
  const [row] = json('bench --algo shelf --case grid-12').rows;
  expect(row.value).toBe(106);
  const worst = refereed(squarena(row.replay.replace('squarena ', '')));
  const cells = [...worst.squares, ...worst.rejected].reduce((sum, { side }) => sum + side * side, 0);
  expect(row.measures.survives.mean).toBe(cells - 1);
  expect(squarena('bench --algo shelf --case grid-12').stdout).toMatch(new RegExp(`shelf +${cells - 1} +106`));
});

test('levels are listed, and a duel plays one at its top award', () => {
  const level = json('levels').find(({ id }) => id === 'ahead-1');
  expect(level).toMatchObject({ seat: 'placer', container: expect.any(Number), sides: expect.any(Array) });
  const play = (algo) => refereed(squarena(`duel --level ahead-1 --algo ${algo} --format json`));
  expect(play('perfect')).toMatchObject({ outcome: 'finished', budget: level.budget, given: level.squares.length });
  expect(play('greedy').rejected).toHaveLength(1);
  expect(squarena('duel --level adversary-1 --algo greedy')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('the player offers'),
  });
  expect(squarena('duel --level ahaed-1 --algo greedy').stderr).toContain('did you mean ahead-1?');
});
