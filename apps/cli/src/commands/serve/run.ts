import { resolve } from 'node:path';
import { InputError } from '@squarena/core';
import { type ServerOptions, StartError, startServer } from '@squarena/server';
import envPaths from 'env-paths';
import { ARENA_FOLDER, WORKER_FOLDER } from '../../built-files.ts';
import { secondsFlag, urlFlag, wholeFlag } from '../../flags.ts';
import { describeSystemError } from '../../system-error.ts';

interface ServeFlags {
  readonly port: string;
  readonly host: string;
  readonly data?: string;
  readonly origin?: readonly string[];
  readonly timeBank: string;
  readonly abandonAfter: string;
  readonly log: string;
}

export async function serve(flags: ServeFlags): Promise<void> {
  // Node would take an empty host to mean every interface.
  if (flags.host.trim() === '') throw new InputError('--host: expected an address such as 127.0.0.1');
  const options: ServerOptions = {
    host: flags.host,
    port: wholeFlag('--port', flags.port, 0, 65_535),
    dataFolder: resolve(flags.data ?? envPaths('squarena', { suffix: '' }).data),
    arenaFolder: ARENA_FOLDER,
    workerFolder: WORKER_FOLDER,
    origins: (flags.origin ?? []).map((origin) => new URL(urlFlag('--origin', origin)).origin),
    timeBankSeconds: secondsFlag('--time-bank', flags.timeBank),
    abandonSeconds: secondsFlag('--abandon-after', flags.abandonAfter),
    logLevel: flags.log,
  };
  const server = await startServer(options).catch((error: unknown) => {
    throw error instanceof StartError ? explain(error, options) : error;
  });
  const stop = (): void => {
    process.off('SIGINT', stop).off('SIGTERM', stop);
    server.close();
  };
  process.on('SIGINT', stop).on('SIGTERM', stop);
  process.stdout.write(`Squarena is at ${server.url}\n`);
}

function explain({ step, cause }: StartError, { host, port, dataFolder }: ServerOptions): InputError {
  const why = describeSystemError(cause);
  if (step === 'data')
    return new InputError(`cannot keep games in ${dataFolder}: ${why}; choose another folder with --data`);
  return new InputError(`cannot listen on ${host}:${port}: ${why}; choose another --port or --host`);
}
