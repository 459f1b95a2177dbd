import type { Command } from 'commander';
import { example, formatOption, withGridOptions } from '../../usage.ts';

export function defineSolve(program: Command): void {
  withGridOptions(program.command('solve'))
    .description('solve a position of the grid game: its value, and the safe positions for each side')
    .option('--budget <cells>', 'show the positions that are safe at this budget (default: the value)')
    .addOption(formatOption(['table', 'json']))
    .addHelpText('after', example('squarena solve --container 12 --sides 3,4,5'))
    .action(async (flags) => (await import('./run.ts')).solve(flags));
}
