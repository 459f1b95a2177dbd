import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

const scratch = mkdtempSync(join(tmpdir(), 'squarena-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));

export const scratchFolder = () => mkdtempSync(join(scratch, 'case-'));

export function scratchFile(name, content) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  return path;
}
