import { type Command, Option } from 'commander';
import { example, formatOption, stepsOption } from '../../usage.ts';

export function defineAnalyze(program: Command): void {
  program
    .command('analyze')
    .description("find a grid game's first move that turned a win into a loss, and a better one")
    .argument('[file]', "the game's packing document; standard input when absent or -")
    .addOption(new Option('--seat <seat>', 'whose moves to judge').choices(['placer', 'offerer']).default('placer'))
    .addOption(stepsOption())
    .addOption(formatOption(['table', 'json']))
    .addHelpText('after', example('squarena analyze game.json'))
    .action(async (file, flags) => (await import('./run.ts')).analyze(file, flags));
}
