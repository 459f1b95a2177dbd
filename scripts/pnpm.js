// Runs the pinned pnpm through npx, so that Node and npm are all that a checkout needs.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

const { packageManager } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));

const { status, error } = spawnSync('npx', ['--yes', '--prefer-offline', packageManager, ...process.argv.slice(2)], {
  stdio: 'inherit',
  // On Windows npx is a batch file, which only a shell can start.
  shell: process.platform === 'win32',
  env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1', npm_config_update_notifier: 'false' },
});
if (error) console.error(`Cannot run npx: ${error.message}`);
process.exit(status ?? 1);
