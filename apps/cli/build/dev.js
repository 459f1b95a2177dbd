// `npm run dev`: Vite hot-reloads the arena, and the server is rebuilt and restarted when its source changes.
import { spawn } from 'node:child_process';
import { context } from 'esbuild';
import { bundle } from './bundle.js';

const builder = await context(bundle);
await builder.rebuild();
await builder.watch();

const node = (args, cwd) => spawn(process.execPath, args, { cwd, stdio: ['ignore', 'inherit', 'inherit'] });
const children = [
  // The port that the arena's vite.config.ts sends its socket to.
  node([
    '--watch',
    '--watch-preserve-output',
    'dist/squarena.js',
    'serve',
    '--port',
    '3001',
    '--data',
    '../../.dev-data',
    '--log',
    'error',
  ]),
  node(['node_modules/vite/bin/vite.js', '--clearScreen', 'false'], '../arena'),
];

function stop() {
  for (const child of children) child.kill();
  process.exit();
}
for (const child of children) child.once('exit', stop);
process.once('SIGINT', stop).once('SIGTERM', stop);
