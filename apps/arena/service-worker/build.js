import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const [PAGE, WORKER] = ['index.html', 'service-worker.js'];

/** Writes the service worker of the built site in `folder`, with the list of the files that it saves. */
export function writeServiceWorker(folder) {
  const files = readdirSync(folder, { recursive: true })
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => path.replaceAll(sep, '/'))
    // The only WebAssembly is a solver for research, which is larger than all the games together.
    .filter((path) => path !== PAGE && path !== WORKER && !path.endsWith('.wasm'))
    .sort();
  const hash = createHash('sha256');
  for (const path of [PAGE, ...files]) hash.update(path).update(readFileSync(join(folder, path)));
  const [, entry] = /<script type="module"[^>]* src="\.\/([^"]+)"/.exec(readFileSync(join(folder, PAGE), 'utf8'));
  buildSync({
    entryPoints: [fileURLToPath(new URL('service-worker.ts', import.meta.url))],
    outfile: join(folder, WORKER),
    bundle: true,
    minify: true,
    define: { SITE: JSON.stringify({ version: hash.digest('hex').slice(0, 16), entry, files }) },
  });
}
