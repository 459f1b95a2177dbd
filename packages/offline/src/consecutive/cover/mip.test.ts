import { verifyPacking } from '@squarena/core';
import { expect, test, vi } from 'vitest';
import { solveConsecutive } from '../index.ts';

const onLoad = vi.hoisted(() => vi.fn());
vi.mock('highs', () => {
  onLoad();
  return { default: () => Promise.reject(new Error('HiGHS was started')) };
});

test('HiGHS is not loaded until mip runs', async () => {
  expect(verifyPacking(await solveConsecutive({ problem: 'cover', n: 4, method: 'exact' })).legal).toBe(true);
  expect(onLoad).not.toHaveBeenCalled();
  await expect(solveConsecutive({ problem: 'cover', n: 4, method: 'mip' })).rejects.toThrow('HiGHS was started');
});
