import { afterEach, expect, test, vi } from 'vitest';
import { recall, remember } from './storage.ts';

afterEach(() => vi.unstubAllGlobals());

test('a value that a full browser refuses is recalled in place of the older one that it holds', () => {
  const stored = new Map();
  let isFull = false;
  const setItem = (key, text) => (isFull ? expect.unreachable() : stored.set(key, text));
  vi.stubGlobal('localStorage', { getItem: (key) => stored.get(key), setItem });
  vi.stubGlobal('sessionStorage', { getItem: () => null });
  remember('full', 1);
  isFull = true;
  remember('full', 2);
  expect(recall('full')).toBe(2);
  isFull = false;
  remember('full', 3);
  stored.set('full', '4');
  expect(recall('full')).toBe(4);
});
