import { execSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';

const TYPES = 'dist/types';

/** The library's types. Workspace packages are not published, so imports of them become relative paths. */
export function writeDeclarations() {
  execSync('tsc --project tsconfig.library.json', { stdio: 'inherit' });
  for (const name of readdirSync(TYPES, { recursive: true }).filter((file) => file.endsWith('.d.ts'))) {
    const path = join(TYPES, name);
    const entryOf = (_match, workspace, part = '') => {
      const entry = relative(dirname(path), join(TYPES, 'packages', workspace, 'src', part, 'index.js'));
      return `'./${entry.replaceAll(sep, '/')}'`;
    };
    const text = readFileSync(path, 'utf8').replace(/\.ts(['"])/g, '.js$1');
    writeFileSync(path, text.replace(/['"]@squarena\/(\w+)(?:\/(\w+))?['"]/g, entryOf));
  }
}
