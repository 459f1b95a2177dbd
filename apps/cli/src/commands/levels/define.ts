import type { Command } from 'commander';
import { example, formatOption } from '../../usage.ts';

export function defineLevels(program: Command): void {
  program
    .command('levels')
    .description('list the levels of the grid game, which `duel --level` plays')
    .addOption(formatOption(['table', 'json']))
    .addHelpText('after', example('squarena levels --format json'))
    .action(async (flags) => (await import('./run.ts')).levels(flags));
}
