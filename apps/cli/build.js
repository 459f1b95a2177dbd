// Bundles the command, and puts the built arena beside it.
import { cp, readdir, rm } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { build } from 'esbuild';

// Each src/**/NAME.worker.ts becomes dist/NAME.worker.js, beside the chunks that start it.
const workers = (await readdir('src', { recursive: true })).filter((path) => path.endsWith('.worker.ts'));

await rm('dist', { recursive: true, force: true });
await build({
  entryPoints: [
    { in: 'src/main.ts', out: 'squarena' },
    ...workers.map((path) => ({ in: join('src', path), out: basename(path, '.ts') })),
  ],
  // These load files of their own at run time, so they stay packages: see the root's dependencies.
  external: ['highs', 'libsql', 'piscina'],
  outdir: 'dist',
  bundle: true,
  // Each command's code is loaded only when it runs.
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  // RxJS ships CommonJS for Node by default, which cannot be tree-shaken.
  alias: { rxjs: './node_modules/rxjs/dist/esm/index.js' },
  // Bundled CommonJS dependencies call `require`, which ES modules lack.
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
});
await cp('../arena/dist', 'dist/arena', { recursive: true });
