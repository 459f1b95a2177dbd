import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The built `squarena` command. Benchmarks run from benchmarks/dist. */
export const COMMAND: string = fileURLToPath(new URL('../../apps/cli/dist/squarena.js', import.meta.url));

/** Starts a Node program that prints its address, and ends it with this process. */
export async function startListening(args: readonly string[]): Promise<string> {
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  process.once('exit', () => child.kill('SIGKILL'));
  const [line] = await once(child.stdout, 'data');
  return /http:\S+/.exec(String(line))![0];
}

/** A real server on loopback, with its database in a new folder. */
export function startServer(): Promise<string> {
  const data = mkdtempSync(join(tmpdir(), 'squarena-'));
  const url = startListening([COMMAND, 'serve', '--port', '0', '--data', data, '--log', 'error']);
  process.once('exit', () => rmSync(data, { recursive: true, maxRetries: 5 }));
  return url;
}
