// Runs each file of Python tests, so that `npm test` covers them.
import { execFile, spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describeWith } from '@squarena/testing';
import { expect, test } from 'vitest';

const FOLDER = fileURLToPath(new URL('..', import.meta.url));
const PYTHON = [process.env.SQUARENA_PYTHON, `${FOLDER}.venv/bin/python`, 'python3', '/usr/bin/python3'].find(
  (python) => python && spawnSync(python, ['-c', 'import numpy, pytest']).status === 0,
);
const MISSING = 'Install numpy and pytest for python3, or name a Python that has them in SQUARENA_PYTHON.';

describeWith(PYTHON, MISSING, 'the Python package', () => {
  test.each(readdirSync(`${FOLDER}tests`).filter((file) => /^test_.*\.py$/.test(file)))(
    '%s',
    async (file) => {
      const env = { ...process.env, SQUARENA_NODE: process.execPath, PYTHONDONTWRITEBYTECODE: '1' };
      const args = ['-m', 'pytest', '-q', '-rs', '-p', 'no:cacheprovider', `tests/${file}`];
      const [error, output] = await new Promise((resolve) =>
        execFile(PYTHON, args, { cwd: FOLDER, env }, (failure, stdout, stderr) => resolve([failure, stdout + stderr])),
      );
      for (const notice of output.match(/^SKIPPED.*/gm) ?? []) process.stderr.write(`\n${notice}\n`);
      // Pytest exits with 5 if a whole file was skipped.
      expect(error === null || error.code === 5, output).toBe(true);
    },
    300_000,
  );
});
