// Real servers on loopback, from the source.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterFile, scratchFolder } from '@squarena/testing';
import { buildSync } from 'esbuild';
import { startServer } from '../src/index.ts';

const inPackage = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

// Threads and child processes cannot load TypeScript. Their bundles lie where they can find the external packages.
export const WORKER_FOLDER = inPackage(`node_modules/.bundles/${process.env.VITEST_POOL_ID}`);
mkdirSync(WORKER_FOLDER, { recursive: true });
writeFileSync(join(WORKER_FOLDER, 'package.json'), '{ "type": "module" }');
buildSync({
  entryPoints: [inPackage('src/**/*.worker.ts'), inPackage('test/main.ts')],
  entryNames: '[name]',
  outdir: WORKER_FOLDER,
  bundle: true,
  format: 'esm',
  platform: 'node',
  external: ['libsql', 'piscina', 'pg-native'],
  banner: { js: "import { createRequire as from_ } from 'node:module'; const require = from_(import.meta.url);" },
});

const withDefaults = (options) => ({
  host: '127.0.0.1',
  port: 0,
  dataFolder: scratchFolder(),
  arenaFolder: scratchFolder(),
  workerFolder: WORKER_FOLDER,
  origins: [],
  timeBankSeconds: 60,
  abandonSeconds: 21_600,
  logLevel: 'silent',
  ...options,
});

export async function serve(options = {}) {
  const server = await startServer(withDefaults(options));
  afterFile(server.close);
  return server;
}

/** A server in another process. `kill` is SIGKILL, and `restart` brings it back on the same port and folder. */
export async function serveApart(given = {}) {
  const options = withDefaults(given);
  let child = null;
  let ended = null;
  async function restart() {
    child = spawn(process.execPath, [join(WORKER_FOLDER, 'main.js'), JSON.stringify(options)], {
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    ended = once(child, 'close');
    const url = String(await once(child.stdout, 'data')).trim();
    options.port = Number(new URL(url).port);
    return url;
  }
  function kill() {
    child.kill('SIGKILL');
    return ended;
  }
  afterFile(kill);
  return { url: await restart(), kill, restart, signal: (name) => child.kill(name) };
}
