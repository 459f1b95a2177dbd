import type { Command } from 'commander';
import { example } from '../../usage.ts';

export function defineEngine(program: Command): void {
  program
    .command('engine')
    .description('serve the Python package on standard input and output; Python starts this itself')
    .option('--parent <pid>', 'end when this process does, even in the middle of a request')
    .addHelpText('after', example('squarena engine --parent $$'))
    .action(async (flags) => (await import('./run.ts')).engine(flags));
}
