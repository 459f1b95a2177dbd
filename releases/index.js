import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export { describeSurface } from './surface.js';

/** Each release, with the files that `record.js` kept of it. */
export const RELEASES = ['9d550bf', 'df0a27f'].map((commit) => {
  const path = (name) => fileURLToPath(new URL(`${commit}/${name}`, import.meta.url));
  return { commit, path, read: (name) => readFileSync(path(name), 'utf8') };
});

/** The releases that have this file, since not every format is as old as the first release. */
export const releasesWith = (name) => RELEASES.filter(({ path }) => existsSync(path(name)));
