import { type Command, Option } from 'commander';
import { example, formatOption, withInputOptions } from '../../usage.ts';

export function defineAtlas(program: Command): void {
  withInputOptions(program.command('atlas'))
    .description('pack rectangles, with gaps, pages, growth and removal')
    .argument(
      '[file]',
      'widths and heights, perhaps with an action column of add and remove; standard input when absent or -',
    )
    .option('--container <size>', 'SIDE or WxH of a page (default: that of --from; with --grow, as small as it can be)')
    .option('--gap <length>', 'the least distance between two items (default: that of --from, or 0)')
    .option('--rotate', 'let items turn by a right angle')
    .option('--pages', 'open further pages when one is full')
    .option('--grow', 'let the page grow when it is full')
    .addOption(
      new Option('--growth <how>', 'how it grows; implies --grow (default: free)').choices([
        'free',
        'power-of-two',
        'height',
      ]),
    )
    .option('--max <size>', 'SIDE or WxH up to which it grows')
    .option('--from <file>', 'go on from a packing document, whose items stay where they are')
    .option('--in-order', 'place items as they come; a list with no action column is sorted otherwise')
    .addOption(
      new Option('--strategy <name>', 'fast may refuse an item that fits').choices(['tight', 'fast']).default('tight'),
    )
    .addOption(formatOption(['table', 'json', 'csv', 'svg']))
    .addHelpText('after', example('squarena atlas sprites.csv --container 1024 --gap 2 --pages --format json'))
    .action(async (file, flags) => (await import('./run.ts')).atlas(file, flags));
}
