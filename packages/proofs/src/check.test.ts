import { readFileSync } from 'node:fs';
import { verifyPacking } from '@squarena/core';
import { describe, expect, test } from 'vitest';
import { checkProof } from './check.ts';
import { searchProof } from './search.ts';

const stored = (name) =>
  JSON.parse(readFileSync(new URL(`../../../results/proofs/${name}.json`, import.meta.url), 'utf8'));
const listNodes = (node) => (node ? [node, ...(node.cases ?? [node.then]).flatMap(listNodes)] : []);
const proofOf = (claim, root) => ({ format: 'squarena-proof/1', claim, root });

function spoilt(name, spoil) {
  const proof = stored(name);
  spoil(listNodes(proof.root), proof);
  return checkProof(proof);
}

test('the stored proofs hold, and go past the paper', () => {
  const [{ claim: low, valid }, high] = ['density', 'ratio'].map((name) => checkProof(stored(name)));
  expect([valid, high.valid]).toEqual([true, true]);
  expect(low.density[0] / low.density[1]).toBeLessThan(0.427);
  expect(high.claim.ratio[0] / high.claim.ratio[1]).toBeGreaterThan(1.39);
});

test.each([{ density: [427, 1000] }, { density: [1, 1] }, { ratio: [139, 100] }, { ratio: [1, 1] }])(
  'the search proves %j',
  (claim) => {
    const proof = JSON.parse(JSON.stringify(searchProof(claim)));
    expect(checkProof(proof)).toMatchObject({ valid: true, claim });
    const refereeWitnesses = (node, sides) => {
      const all = node?.offer ? [...sides, node.offer] : sides;
      const squares = node?.witness?.map(([x, y], index) => ({ index, x, y, side: all[index] })) ?? [];
      expect(verifyPacking({ container: { width: 99, height: 99 }, squares }).legal).toBe(true);
      for (const next of node ? (node.cases ?? [node.then]) : []) refereeWitnesses(next, all);
    };
    refereeWitnesses(proof.root, []);
  },
);

describe('a proof is refused', () => {
  const OPEN = 'the player still has a position';

  test.each([
    ['density', { density: [42, 100] }],
    ['ratio', { ratio: [7, 5] }],
  ])('with a stronger claim of %s', (name, claim) => {
    expect(spoilt(name, (_, proof) => Object.assign(proof, { claim })).reason).toContain(OPEN);
  });

  test.each(['density', 'ratio'])('with any one offer of %s cut off, or any one case missing', (name) => {
    for (const [at, node] of listNodes(stored(name).root).entries()) {
      if (node.cases) expect(spoilt(name, (nodes) => nodes[at].cases.pop()).reason).toContain('expected 4 cases');
      const open = node.cases?.findIndex((next) => next?.offer) ?? -1;
      if (open >= 0) expect(spoilt(name, (nodes) => nodes[at].cases.fill(null, open, open + 1)).reason).toContain(OPEN);
    }
  });

  test('with a changed side', () => {
    expect(spoilt('density', ([root]) => Object.assign(root.then, { offer: root.offer / 2 })).reason).toContain(OPEN);
  });

  test('with a witness that overlaps, is short, or is negative', () => {
    const withWitness = (witness) => spoilt('ratio', ([root]) => Object.assign(root.then, { witness })).reason;
    expect(
      withWitness([
        [0, 0],
        [0, 0],
      ]),
    ).toBe('root.then: squares 0 and 1 overlap in the witness');
    for (const witness of [
      [[0, 0]],
      [
        [0, 0],
        [-1, 0],
      ],
      [
        [0, 0],
        [0.5, 1],
      ],
      undefined,
    ])
      expect(withWitness(witness)).toContain('whole x and y');
  });

  test.each([
    [null],
    [{ offer: 0, then: null }],
    [{ offer: 1.5, then: null }],
    [{ offer: 10 }],
    [{ offer: 10, then: { apart: [0, 0], cases: [null, null, null, null] } }],
    [{ offer: 10, then: { apart: [0, 1], cases: [null, null, null, null] } }],
    [{ offer: 10, then: [] }],
    ['text'],
  ])('with the root %j', (root) => {
    expect(checkProof(proofOf({ density: [9, 10] }, root))).toMatchObject({ valid: false, isTooLarge: false });
  });

  test('when it is too deep or too long, without being judged', () => {
    const nest = (count, wrap) => Array.from({ length: count }).reduce(wrap, null);
    const long = nest(100_000, (then) => ({ offer: 1, then }));
    const deep = nest(100_000, (next) => ({ split: { square: 0, axis: 'x', atLeast: 0 }, cases: [next, null] }));
    for (const then of [long, deep])
      expect(checkProof(proofOf({ density: [1, 2] }, { offer: 1, then }))).toMatchObject({ isTooLarge: true });
  });
});

test('the reach is exact: two equal squares force 1/2, and nothing below it', () => {
  const apart = { apart: [0, 1], cases: [null, null, null, null] };
  const check = (density, side) =>
    checkProof(proofOf({ density }, { offer: side, then: { offer: side, then: apart } })).valid;
  expect([check([2 ** 38 + 1, 2 ** 39], 2 ** 38 - 1), check([1, 2], 2 ** 38 - 1)]).toEqual([true, false]);
});

test('a split covers every whole coordinate, and each half is used', () => {
  const split = (atLeast, ...cases) => ({ split: { square: 0, axis: 'x', atLeast }, cases });
  const rest = { offer: 100, then: { apart: [0, 1], cases: [null, null, null, null] } };
  // At a density of 0.51 the first square has x from 0 to 40.
  const check = (then) => checkProof(proofOf({ density: [51, 100] }, { offer: 100, then })).valid;
  expect([split(41, null, rest), split(40, null, rest), split(0, rest, null), split(1, rest, null)].map(check)).toEqual(
    [true, false, true, false],
  );
});
