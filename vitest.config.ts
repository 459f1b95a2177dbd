import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{packages,apps}/*/{src,test}/**/*.test.ts'],
    setupFiles: ['vitest.setup.ts'],
    // Time limits only catch hangs; no test measures speed.
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
