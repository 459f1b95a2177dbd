import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig, type Plugin } from 'vitest/config';

/**
 * Vitest reads an imported name through a getter at every use, which makes hot loops several times slower than they are
 * when built. This reads each name once. That is safe because no module is in a circle of imports, or exports a variable.
 */
const readImportsOnce: Plugin = {
  name: 'read-imports-once',
  enforce: 'post',
  transform(code, id) {
    if (!/\/src\/.*(?<!\.test)\.ts$/.test(id)) return null;
    const rewritten = code.replace(
      /^import \{([^}]*)\} from (".*");$/gm,
      (_, names: string, source: string, at: number) =>
        `import * as module${at} from ${source}; const {${names.replaceAll(' as ', ': ')}} = module${at};`,
    );
    // Every line stays where it was, so the source map still holds.
    return { code: rewritten, map: null };
  },
};

// Every package runs its own tests with these settings.
export default defineConfig(({ mode }) => ({
  plugins: [readImportsOnce],
  test: {
    // The package check is apart, because it installs from the registry and rebuilds what the others are running.
    include: [mode === 'package' ? '**/test/*.check.ts' : '**/{src,test}/**/*.test.ts'],
    // A pattern on the command line may match nothing in most packages.
    passWithNoTests: mode !== 'package',
    setupFiles: [fileURLToPath(new URL('vitest.setup.ts', import.meta.url))],
    // Loading every module again for each file took a fifth of the time. So a test undoes what it changes.
    isolate: false,
    // Many tests wait on a child process, so no core need be kept free.
    maxWorkers: availableParallelism(),
    // Time limits only catch hangs; no test measures speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
  },
}));
