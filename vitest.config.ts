import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

// One run serves all packages, so that they share its processes and their modules.
export default defineConfig(({ mode }) => ({
  test: {
    // The package check is apart, because it installs from the registry and rebuilds what the others are running.
    include: [
      mode === 'package' ? 'apps/*/test/*.check.ts' : '{apps,packages,clients}/*/{src,test,tests}/**/*.test.ts',
    ],
    setupFiles: ['vitest.setup.ts'],
    // Tests start hundreds of Node processes and use only loopback. Loading extra certificates would double each start.
    env: mode === 'package' ? {} : { NODE_EXTRA_CA_CERTS: '' },
    // Files share their modules, which are slow to load. So a test must undo what it changes.
    isolate: false,
    // Many tests wait on a server or a child process, so one more worker keeps the cores busy.
    maxWorkers: availableParallelism() + 1,
    // Property tests make much short-lived garbage, and a larger young generation saves a tenth of their time.
    execArgv: ['--min-semi-space-size=64', '--max-semi-space-size=64'],
    // Time limits only catch hangs; no test measures speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
  },
}));
