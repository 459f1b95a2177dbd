import { verifyPacking } from '@squarena/core';
import { expect, onTestFinished, test, vi } from 'vitest';

test('HiGHS is not loaded until mip runs', async () => {
  const onLoad = vi.fn(() => ({ default: () => Promise.reject(new Error('HiGHS was started')) }));
  vi.doMock('highs', onLoad);
  // Other test files share these modules, and may have loaded the real HiGHS.
  vi.resetModules();
  onTestFinished(() => {
    vi.doUnmock('highs');
    vi.resetModules();
  });
  const { solveConsecutive } = await import('../index.ts');
  expect(verifyPacking(await solveConsecutive({ problem: 'cover', n: 4, method: 'exact' })).legal).toBe(true);
  expect(onLoad).not.toHaveBeenCalled();
  await expect(solveConsecutive({ problem: 'cover', n: 4, method: 'mip' })).rejects.toThrow('HiGHS was started');
});
