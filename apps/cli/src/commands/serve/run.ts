import { fileURLToPath } from 'node:url';
import { InputError } from '@squarena/core';
import { startServer } from '@squarena/server';
import { wholeFlag } from '../../flags.ts';
import { describeSystemError } from '../../system-error.ts';

export async function serve(flags: { port: string; host: string }): Promise<void> {
  const { host } = flags;
  const port = wholeFlag('--port', flags.port, 0, 65_535);
  // The build puts the arena beside the bundle.
  const arenaFolder = fileURLToPath(new URL('arena', import.meta.url));
  const server = await startServer({ host, port, arenaFolder }).catch((error: unknown) => {
    throw new InputError(
      `cannot listen on ${host}:${port}: ${describeSystemError(error)}; choose another --port or --host`,
    );
  });
  process.stdout.write(`Squarena is at ${server.url}\n`);
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => server.close());
}
