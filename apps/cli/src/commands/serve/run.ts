import { InputError } from '@squarena/core';
import { type ServerOptions, StartError, startServer } from '@squarena/server';
import { ARENA_FOLDER, WORKER_FOLDER } from '../../built-files.ts';
import { databaseFlag, dataFlag, describeDatabase } from '../../data-flags.ts';
import { positiveFlag, secondsFlag, urlFlag, wholeFlag } from '../../flags.ts';
import { describeSystemError } from '../../system-error.ts';

interface ServeFlags {
  readonly port: string;
  readonly host: string;
  readonly data?: string;
  readonly database?: string;
  readonly trustProxy?: string | true;
  readonly addressLimits: string;
  readonly keepUnranked?: string;
  readonly origin?: readonly string[];
  readonly timeBank: string;
  readonly abandonAfter: string;
  readonly log: string;
}

const LOG_FLUSH_MS = 200;

export async function serve(flags: ServeFlags): Promise<void> {
  // Node would take an empty host to mean every interface.
  if (flags.host.trim() === '') throw new InputError('--host: expected an address such as 127.0.0.1');
  const options: ServerOptions = {
    host: flags.host,
    port: wholeFlag('--port', flags.port, 0, 65_535),
    dataFolder: dataFlag(flags.data),
    databaseUrl: flags.database === undefined ? undefined : databaseFlag(flags.database),
    proxies:
      typeof flags.trustProxy === 'string'
        ? wholeFlag('--trust-proxy', flags.trustProxy, 0, 10)
        : Number(flags.trustProxy ?? 0),
    addressFactor: positiveFlag('--address-limits', flags.addressLimits),
    keepUnrankedDays:
      flags.keepUnranked === undefined ? undefined : positiveFlag('--keep-unranked', flags.keepUnranked),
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
    // The exit is forced, because log lines that nobody reads would keep the process alive.
    server.close().then(() => setTimeout(process.exit, LOG_FLUSH_MS).unref());
  };
  process.on('SIGINT', stop).on('SIGTERM', stop);
  process.stdout.write(`Squarena is at ${server.url}\n`);
}

function explain({ step, cause }: StartError, { host, port, dataFolder, databaseUrl }: ServerOptions): InputError {
  const why = describeSystemError(cause);
  if (step === 'data' && databaseUrl)
    return new InputError(`cannot keep games in ${describeDatabase(databaseUrl)}: ${why}`);
  if (step === 'data')
    return new InputError(`cannot keep games in ${dataFolder}: ${why}; choose another folder with --data`);
  return new InputError(`cannot listen on ${host}:${port}: ${why}; choose another --port or --host`);
}
