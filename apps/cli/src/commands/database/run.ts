import { InputError } from '@squarena/core';
import { backUp, copyToPostgres } from '@squarena/server/copy';
import { databaseFlag, dataFlag, describeDatabase } from '../../data-flags.ts';
import { describeSystemError } from '../../system-error.ts';

export async function backup(target: string, flags: { data?: string }): Promise<void> {
  await backUp(dataFlag(flags.data), target).catch((error: unknown) => {
    throw new InputError(`cannot back up to ${target}: ${describeSystemError(error)}`);
  });
  process.stdout.write(`The backup is in ${target}. To restore it, serve that folder with --data.\n`);
}

export async function migrate(flags: { data?: string; database: string }): Promise<void> {
  const url = databaseFlag(flags.database);
  const count = await copyToPostgres(dataFlag(flags.data), url).catch((error: unknown) => {
    throw new InputError(`cannot copy to ${describeDatabase(url)}: ${describeSystemError(error)}`);
  });
  process.stdout.write(`Copied ${count} ${count === 1 ? 'game' : 'games'} to ${describeDatabase(url)}.\n`);
}
