import type { Command } from 'commander';
import { ALL_FORMATS, example, formatOption, withInputOptions } from '../../usage.ts';

export function defineMoser(program: Command): void {
  const moser = program.command('moser').description("Moser's problem: a small rectangle for any set of squares");
  withInputOptions(moser.command('pack'))
    .description('pack a list of squares into a small rectangle, or into a given one')
    .argument('[file]', 'the sides; standard input when absent or -')
    .option('--container <size>', 'SIDE or WxH, or dynamic for a small square (default: a small rectangle)')
    .addOption(formatOption(ALL_FORMATS))
    .addHelpText('after', example('squarena generate uniform --count 50 | squarena moser pack'))
    .action(async (file, flags) => (await import('./pack.ts')).pack(file, flags));
  moser
    .command('bound')
    .description("Neuwohner's N: how many squares decide whether area F always suffices")
    .option('--area <F>', 'from (2 + √3)/3, the default, to 1.37')
    .addOption(formatOption(['table', 'json']))
    .addHelpText('after', example('squarena moser bound --area 1.3'))
    .action(async (flags) => (await import('./bound.ts')).bound(flags));
}
