import { type Command, Option } from 'commander';
import { ALL_FORMATS, example, formatOption } from '../../usage.ts';

export function definePack(program: Command): void {
  program
    .command('pack')
    .description('place a sequence of sides with an online algorithm')
    .argument('[file]', 'the sides; standard input when absent or -')
    .option(
      '--algo <name>',
      'one that `squarena algorithms` lists (default: hybrid in a square container, else greedy)',
    )
    .option('--container <size>', 'SIDE, WxH or dynamic (default: 1, or dynamic if the algorithm knows only that)')
    .addOption(
      new Option('--on-reject <action>', 'after a square that does not fit').choices(['stop', 'skip']).default('stop'),
    )
    .option('--explain', "give each square's region and rule, and draw the regions in SVG")
    .addOption(formatOption(ALL_FORMATS))
    .addHelpText('after', example('squarena generate uniform --area 11/32 | squarena pack --algo recursive-shelf'))
    .action(async (file, flags) => (await import('./run.ts')).pack(file, flags));
}
