import type { Command } from 'commander';
import { example, formatOption } from '../../usage.ts';

export function defineAlgorithms(program: Command): void {
  program
    .command('algorithms')
    .description('list the algorithms, adversaries and sequences')
    .addOption(formatOption(['table', 'json']))
    .addHelpText('after', example('squarena algorithms --format json'))
    .action(async (flags) => (await import('./run.ts')).algorithms(flags));
}
