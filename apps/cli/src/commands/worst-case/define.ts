import type { Command } from 'commander';
import { ALL_FORMATS, example, formatOption } from '../../usage.ts';

export function defineWorstCase(program: Command): void {
  program
    .command('worst-case')
    .description('search for the sequence that an algorithm does worst on')
    .requiredOption('--algo <name>', 'an algorithm that `squarena algorithms` lists')
    .option('--container <size>', '1 for the least breaking area, or dynamic for the least density')
    .option('--seconds <number>', 'how long to search (default: 10, or no limit with --rounds)')
    .option('--rounds <number>', 'stop after this many rounds, which gives one result on any machine')
    .option('--seed <number>', 'where the search starts', '1')
    .option('--threads <number>', 'worker threads (default: one for each core)')
    .option('--redis <url>', 'hand the rounds to `squarena worker` processes instead')
    .addOption(formatOption(ALL_FORMATS))
    .addHelpText('after', example('squarena worst-case --algo shelf --seconds 5 --format json'))
    .action(async (flags) => (await import('./run.ts')).worstCase(flags));
}
