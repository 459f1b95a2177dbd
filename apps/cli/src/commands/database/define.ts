import { type Command, Option } from 'commander';
import { example } from '../../usage.ts';

const DATA = "the server's data folder (default: the user's data folder)";

export function defineDatabase(program: Command): void {
  program
    .command('backup')
    .description("copy a server's SQLite database into a new data folder, also while it runs")
    .argument('<folder>', 'where to put the copy')
    .option('--data <folder>', DATA)
    .addHelpText('after', example('squarena backup backups/monday --data ./games'))
    .action(async (folder, flags) => (await import('./run.ts')).backup(folder, flags));
  program
    .command('migrate')
    .description("copy a server's SQLite database into an empty PostgreSQL database")
    .option('--data <folder>', DATA)
    .addOption(new Option('--database <url>', 'the PostgreSQL database').env('SQUARENA_DATABASE').makeOptionMandatory())
    .addHelpText('after', example('squarena migrate --data ./games --database postgres://127.0.0.1/squarena'))
    .action(async (flags) => (await import('./run.ts')).migrate(flags));
}
