import { setTimeout as delay } from 'node:timers/promises';
import { scratchFile } from '@squarena/testing';
import { expect, test } from 'vitest';
import { createPool } from './pool.ts';

test('an answer that arrives after its thread was ended is dropped', async () => {
  const file = scratchFile('echo.mjs', 'export default (task) => task;');
  const pool = createPool(file, { minThreads: 1, maxThreads: 1, atomics: 'disabled' });
  await pool.run(0);
  const late = pool.run(1).catch((error) => error.message);
  // The thread answers while this one is blocked.
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 300);
  await pool.destroy();
  await delay(50);
  expect(await late).toMatch(/Terminating/);
  expect(() => pool.emit('error', new Error('a thread could not start'))).toThrow('could not start');
});
