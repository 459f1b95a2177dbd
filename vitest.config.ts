import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    setupFiles: ['vitest.setup.ts'],
    // Many tests wait on a child process, so no core need be kept free.
    maxWorkers: availableParallelism(),
    // Time limits only catch hangs; no test measures speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
    projects: [
      { extends: true, test: { name: 'main', include: ['{packages,apps}/*/{src,test}/**/*.test.ts'] } },
      // Apart, because it installs from the registry and rebuilds what the others are running.
      { extends: true, test: { name: 'package', include: ['apps/cli/test/*.check.ts'] } },
    ],
  },
});
