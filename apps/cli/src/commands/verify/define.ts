import type { Command } from 'commander';
import { example, formatOption } from '../../usage.ts';

export function defineVerify(program: Command): void {
  program
    .command('verify')
    .description('check a packing document with the referee, or a proof')
    .argument('[file]', 'the document or proof; standard input when absent or -')
    .addOption(formatOption(['table', 'json']))
    .addHelpText('after', example('squarena verify packing.json'))
    .action(async (file, flags) => (await import('./run.ts')).verify(file, flags));
}
