// Bundles the command, and puts the built arena beside it.
import { readdirSync } from 'node:fs';
import { cp, rm } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { build } from 'esbuild';

// Each NAME.worker.ts becomes dist/NAME.worker.js, beside the chunks that start it.
const workers = ['src', '../server/src'].flatMap((folder) =>
  readdirSync(folder, { recursive: true }).flatMap((path) => (path.endsWith('.worker.ts') ? join(folder, path) : [])),
);

await rm('dist', { recursive: true, force: true });
await build({
  entryPoints: [
    { in: 'src/main.ts', out: 'squarena' },
    { in: 'src/library/index.ts', out: 'index' },
    { in: 'src/library/client.ts', out: 'client' },
    ...workers.map((path) => ({ in: path, out: basename(path, '.ts') })),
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
