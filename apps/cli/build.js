// Bundles the command, and puts the built arena beside it.
import { cp, rm } from 'node:fs/promises';
import { build } from 'esbuild';

await rm('dist', { recursive: true, force: true });
await build({
  entryPoints: { squarena: 'src/main.ts' },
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
