import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export { describeSurface } from './surface.js';

/** Each release, with the files that `record.js` kept of it. */
export const RELEASES = ['9d550bf'].map((commit) => {
  const path = (name) => fileURLToPath(new URL(`${commit}/${name}`, import.meta.url));
  return { commit, path, read: (name) => readFileSync(path(name), 'utf8') };
});
