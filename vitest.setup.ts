import { setTimeout as delay } from 'node:timers/promises';
import fc from 'fast-check';
import { afterAll, beforeEach } from 'vitest';
import { cleanUpFile } from './packages/testing/src/cleanup.ts';

afterAll(cleanUpFile);

// One seed, so that a run repeats. PROPERTY_SEED and PROPERTY_RUNS search further.
fc.configureGlobal({
  seed: Number(process.env.PROPERTY_SEED ?? 1132),
  numRuns: Number(process.env.PROPERTY_RUNS ?? 300),
});

const DAY_MS = 86_400_000;
const MIDNIGHT_MARGIN_MS = 60_000;
// Taken before a test can fake it.
const realNow = Date.now;

// The daily games change at midnight UTC, in browsers and servers whose clocks a test cannot hold.
beforeEach(async () => {
  const leftMs = DAY_MS - (realNow() % DAY_MS);
  if (leftMs < MIDNIGHT_MARGIN_MS) await delay(leftMs + 100);
});
