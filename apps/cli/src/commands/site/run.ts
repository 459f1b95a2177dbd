import { existsSync } from 'node:fs';
import { cp, mkdir, readdir, readFile, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError } from '@squarena/core';
import { PAGE_POLICY } from '@squarena/server/policy';
import { ARENA_FOLDER } from '../../built-files.ts';
import { describeSystemError } from '../../system-error.ts';

const PAGE = 'index.html';
const SERVED = '<meta name="squarena-host" content="server" />';
const STATIC = '<meta name="squarena-host" content="browser" />';
/** A plain file server sends no policy, so the page carries its own. */
const POLICY = `<meta http-equiv="Content-Security-Policy" content="${PAGE_POLICY}" />`;

export async function writeSite(folder: string): Promise<void> {
  const page = (await readFile(join(ARENA_FOLDER, PAGE), 'utf8')).replace(SERVED, `${STATIC}\n    ${POLICY}`);
  try {
    await checkNothingIsLost(folder);
    // The page is written first. It marks the folder as a Squarena site, so a run that was cut short can be repeated.
    await mkdir(folder, { recursive: true });
    await writeFile(join(folder, PAGE), page);
    await cp(ARENA_FOLDER, folder, { recursive: true, filter: (path) => path !== join(ARENA_FOLDER, PAGE) });
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`cannot write the site to ${folder}: ${describeSystemError(error)}`);
  }
  process.stdout.write(`The site is in ${folder}. Any file server can show it, under any path.\n`);
}

async function checkNothingIsLost(folder: string): Promise<void> {
  const page = join(folder, PAGE);
  if (existsSync(page) && (await readFile(page, 'utf8')).includes(STATIC)) return;
  for (const name of await readdir(ARENA_FOLDER, { recursive: true })) {
    const path = join(folder, name);
    if (existsSync(path) && (await stat(path)).isFile())
      throw new InputError(`${path} is not from a Squarena site, and would be overwritten; choose another folder`);
  }
}
