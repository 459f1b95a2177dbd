import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

// Every package runs its own tests with these settings.
export default defineConfig(({ mode }) => ({
  test: {
    // The package check is apart, because it installs from the registry and rebuilds what the others are running.
    include: [mode === 'package' ? '**/test/*.check.ts' : '**/{src,test}/**/*.test.ts'],
    // A pattern on the command line may match nothing in most packages.
    passWithNoTests: mode !== 'package',
    setupFiles: [fileURLToPath(new URL('vitest.setup.ts', import.meta.url))],
    // Many tests wait on a child process, so no core need be kept free.
    maxWorkers: availableParallelism(),
    // Time limits only catch hangs; no test measures speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
  },
}));
