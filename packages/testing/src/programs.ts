import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { POSTGRES_FOLDER, POSTGRES_MISSING, startPostgres } from './postgres.js';

export function findOnPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** A suite that needs another program. Without it, the suite is skipped loudly, or fails in CI. */
export function describeWith(path, howToInstall, name, define) {
  if (!path && process.env.CI === 'true') {
    test(name, () => expect.fail(howToInstall));
    return;
  }
  if (!path) process.stderr.write(`\nSKIPPED: ${name}. ${howToInstall}\n\n`);
  describe.skipIf(!path)(name, define);
}

/** A suite that gets its own PostgreSQL, as an object that is filled in before its tests. */
export function describeWithPostgres(name, define) {
  describeWith(POSTGRES_FOLDER, POSTGRES_MISSING, name, () => {
    const postgres = {};
    beforeAll(async () => void Object.assign(postgres, await startPostgres()));
    afterAll(() => postgres.close());
    define(postgres);
  });
}
