// Runs the built command, as a user would.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { parseDocument, verifyPacking } from '@squarena/core';
import { afterFile, scratchFolder } from '@squarena/testing';
import { expect } from 'vitest';

export const ROOT = fileURLToPath(new URL('../../../', import.meta.url));
export const BIN = join(ROOT, JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).bin.squarena);

const wordsOf = (args) => (typeof args === 'string' ? args.split(' ') : args);

export function squarena(args, input = '') {
  return spawnSync(process.execPath, [BIN, ...wordsOf(args)], {
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    timeout: 110_000,
  });
}

/** Starts the command and leaves it running, to talk to. */
export function start(args) {
  const child = spawn(process.execPath, [BIN, ...wordsOf(args)]);
  afterFile(() => child.kill('SIGKILL'));
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  let stderr = '';
  child.stderr.on('data', (text) => {
    stderr += text;
  });
  const ended = once(child, 'close').then(([status]) => ({ status, stderr }));
  return { child, ended, nextLine: async () => (await lines.next()).value };
}

export async function serve(...args) {
  const server = start(['serve', '--port', '0', '--data', scratchFolder(), ...args]);
  const line = await server.nextLine();
  if (!line) throw new Error((await server.ended).stderr);
  return { ...server, url: /http:\S+/.exec(line)[0] };
}

/** The document that a run wrote, once the referee has passed it. */
export function refereed({ stdout }) {
  const packing = parseDocument(stdout);
  expect(verifyPacking(packing)).toMatchObject({ legal: true });
  return packing;
}
