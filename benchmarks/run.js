// `npm run benchmark -- NAME [ARGUMENTS]` bundles src/NAME.bench.ts, as the command is bundled, and runs it.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const inFolder = (path) => fileURLToPath(new URL(path, import.meta.url));
const [name, ...rest] = process.argv.slice(2);
const names = readdirSync(inFolder('src')).flatMap((file) => /^(.*)\.bench\.ts$/.exec(file)?.[1] ?? []);
if (!names.includes(name)) {
  console.error(`Usage: npm run benchmark -- NAME, where NAME is one of ${names.join(', ')}`);
  process.exit(2);
}

const outfile = inFolder(`dist/${name}.js`);
await build({
  entryPoints: [inFolder(`src/${name}.bench.ts`)],
  outfile,
  bundle: true,
  format: 'esm',
  platform: 'node',
  external: ['highs', 'libsql', 'playwright-core'],
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
});
process.exit(spawnSync(process.execPath, ['--expose-gc', outfile, ...rest], { stdio: 'inherit' }).status ?? 1);
