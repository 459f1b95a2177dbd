import { type Command, Option } from 'commander';
import { example, formatOption } from '../../usage.ts';

export function definePuzzles(program: Command): void {
  program
    .command('puzzles')
    .description('list the puzzles of the grid game, the easiest first; their ratings come from simulated players')
    .argument('[ids...]', 'list only these puzzles')
    .option('--min-rating <number>', 'only puzzles with this rating or a higher one')
    .option('--max-rating <number>', 'only puzzles with this rating or a lower one')
    .option('--theme <name>', 'only puzzles with this theme, such as fork')
    .addOption(
      new Option('--seat <seat>', 'only puzzles in which the player has this seat').choices(['placer', 'offerer']),
    )
    .addOption(formatOption(['table', 'json']))
    .addHelpText('after', example('squarena puzzles --min-rating 1500 --max-rating 1600 --theme mixed'))
    .action(async (ids, flags) => (await import('./run.ts')).puzzles(ids, flags));
}
