import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, test } from 'vitest';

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
