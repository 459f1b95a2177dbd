// A PostgreSQL of its own on loopback, for tests and benchmarks.
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';

const DEBIAN = '/usr/lib/postgresql';
const folders = [
  ...(existsSync(DEBIAN) ? readdirSync(DEBIAN).map((version) => join(DEBIAN, version, 'bin')) : []),
  ...(process.env.PATH ?? '').split(delimiter),
];

export const POSTGRES_FOLDER = folders.find((folder) => existsSync(join(folder, 'initdb')));
export const POSTGRES_MISSING = 'PostgreSQL was not found. Install it with `sudo apt-get install postgresql`.';

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

export async function startPostgres() {
  const home = mkdtempSync(join(tmpdir(), 'squarena-postgres-'));
  const data = join(home, 'data');
  const port = await freePort();
  // PostgreSQL refuses to run as root.
  const asUser = process.getuid?.() === 0 ? ['runuser', '-u', 'postgres', '--'] : [];
  if (asUser.length > 0) chmodSync(home, 0o777);
  function run(program, ...args) {
    const [file, ...rest] = [...asUser, join(POSTGRES_FOLDER, program), ...args];
    return promisify(execFile)(file, rest, { cwd: home, maxBuffer: 2 ** 28 });
  }
  const start = () =>
    run('pg_ctl', 'start', '-w', '-D', data, '-l', join(home, 'log'), '-o', `-h 127.0.0.1 -p ${port} -k ${home}`);
  const crash = () => run('pg_ctl', 'stop', '-w', '-D', data, '-m', 'immediate');
  await run('initdb', '-D', data, '-U', 'squarena', '-A', 'trust', '-E', 'UTF8', '--no-sync');
  await start();
  let count = 0;
  return {
    start,
    /** With no checkpoint, so that the next start recovers from the log. */
    crash,
    /** The address of a new, empty database. */
    async createDatabase() {
      const name = `games_${count++}`;
      await run('createdb', '-h', '127.0.0.1', '-p', String(port), '-U', 'squarena', name);
      return `postgres://squarena@127.0.0.1:${port}/${name}`;
    },
    async close() {
      await crash().catch(() => {});
      rmSync(home, { recursive: true, force: true });
    },
  };
}
