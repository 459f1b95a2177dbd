// Runs for `npm pack` and for an install from git, and builds the package.
import { spawnSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';

// pnpm fires `prepare` too, from the very install that the build starts.
if (process.env.npm_config_user_agent?.startsWith('pnpm/')) process.exit();

// npm has just filled node_modules in its own way, which pnpm cannot work in.
if (existsSync('node_modules/.package-lock.json')) rmSync('node_modules', { recursive: true });

// What the outer install was told, such as --global, must not reach the inner one.
const OUTER_SETTINGS =
  /^(npm_config_(global|location|prefix|local_prefix|global_prefix|omit|include|only|production|dry_run|json)|node_env)$/i;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !OUTER_SETTINGS.test(name)));

// Standard output belongs to npm, which prints the tarball's name there.
const { status } = spawnSync('npm run build', { shell: true, env, stdio: ['ignore', 2, 2] });
process.exit(status ?? 1);
