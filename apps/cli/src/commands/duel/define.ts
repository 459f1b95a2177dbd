import { type Command, InvalidArgumentError, Option } from 'commander';
import { ALL_FORMATS, example, formatOption, withGridOptions } from '../../usage.ts';

export function defineDuel(program: Command): void {
  withGridOptions(program.command('duel'))
    .description('play an algorithm or a bot against an adversary')
    .addOption(
      new Option('--algo <name>', 'a built-in algorithm, or in a grid game also perfect')
        .argParser(once)
        .conflicts('bot'),
    )
    .option('--bot <command>', 'a shell command that speaks the bot protocol', once)
    .option('--adversary <name>', 'an adversary that `squarena algorithms` lists', once)
    .addOption(
      new Option('--level <id>', 'in place of an adversary: a level that `squarena levels` lists').conflicts([
        'adversary',
        'container',
        'sides',
        'from',
        'budget',
        'epsilon',
      ]),
    )
    .option('--epsilon <number>', 'how far above 3/7 three-sevenths may settle (default: 0.001)')
    .option(
      '--budget <area>',
      'the area to be offered: for spoiler a part, such as 2/5 (default: 1/2); for perfect, cells',
    )
    .option('--seed <number>', 'for adversaries that make random choices (default: 1; on a server, secret)')
    .option('--time-bank <seconds>', "a bot's thinking time for the whole game; each move adds a second", '10')
    .option('--server <url>', 'play on a Squarena server, where the game is stored and can be watched')
    .option('--name <name>', "with --server: the player's name")
    .addOption(
      new Option('--key <secret>', 'with --server: 16 or more secret characters, which own the name').env(
        'SQUARENA_KEY',
      ),
    )
    .addOption(formatOption(ALL_FORMATS))
    .addHelpText('after', example('squarena duel --algo dynamic-brick --adversary three-sevenths'))
    .action(async (flags) => (await import('./run.ts')).duel(flags));
}

/** Commander would keep the last of several values, and drop the others in silence. */
function once(value: string, earlier: string | undefined): string {
  if (earlier === undefined) return value;
  throw new InvalidArgumentError('A duel has one player and one adversary. To compare several, use squarena bench.');
}
