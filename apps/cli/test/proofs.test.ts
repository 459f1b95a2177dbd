import { expect, test } from 'vitest';
import { squarena } from './squarena.ts';

test.each([
  ['density 3/7', { density: [3, 7] }],
  ['ratio 1.39', { ratio: [139, 100] }],
])('prove %s writes a proof that verify accepts, but not for a stronger claim', (args, claim) => {
  const { stdout } = squarena(`prove ${args}`);
  expect(JSON.parse(squarena('verify --format json', stdout).stdout)).toMatchObject({ valid: true, claim });
  const stronger = { ...JSON.parse(stdout), claim: claim.ratio ? { ratio: [3, 2] } : { density: [2, 5] } };
  expect(squarena('verify', JSON.stringify(stronger))).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^not valid: root/),
  });
});

test.each([
  ['density 0.2 --seconds 0.2', 3, 'undecided'],
  ['density 1.5', 2, 'a density is 1 at most'],
  ['ratio 0.5', 2, 'a side ratio is 1 at least'],
  ['ratio 1,4', 2, 'such as 0.427 or 3/7'],
  ['density 1/0', 2, 'such as 0.427 or 3/7'],
])('prove %s exits with %d', (args, status, message) => {
  expect(squarena(`prove ${args}`)).toMatchObject({ status, stdout: '', stderr: expect.stringContaining(message) });
});

test('verify refuses a huge proof and a deep one by their limits', () => {
  const head = '{"format":"squarena-proof/1","claim":{"density":[1,2]},"root":';
  const deep = `${head}${'{"offer":1,"then":'.repeat(200_000)}null${'}'.repeat(200_001)}`;
  expect(squarena('verify', deep)).toMatchObject({ status: 2, stderr: expect.stringContaining('40 squares at most') });
  expect(squarena('verify', head + ' '.repeat(11e6))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('limit of 10000000'),
  });
});
