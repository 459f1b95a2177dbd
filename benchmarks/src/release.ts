import { execSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const COMMIT = 'df0a27f';

/** The folder with the latest release's command and library. It is built from this repository's history, once. */
export function buildRelease(): string {
  const folder = join(tmpdir(), `squarena-${COMMIT}`);
  const built = join(folder, 'apps/cli/dist');
  if (existsSync(join(built, 'arena'))) return built;
  mkdirSync(folder, { recursive: true });
  const files = execSync(`git archive ${COMMIT}`, {
    cwd: fileURLToPath(new URL('../..', import.meta.url)),
    maxBuffer: 2 ** 28,
  });
  execSync('tar -x', { cwd: folder, input: files });
  execSync('npm run build', { cwd: folder, stdio: 'ignore' });
  return built;
}
