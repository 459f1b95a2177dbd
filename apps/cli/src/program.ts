import { Command, Option } from 'commander';

export type Format = 'table' | 'json' | 'ndjson' | 'csv' | 'svg';

const ALL_FORMATS: readonly Format[] = ['table', 'json', 'ndjson', 'csv', 'svg'];

/** Names, flags and help. Each command's module is loaded when it runs, and reads its own flags' values. */
export function createProgram(): Command {
  const program = new Command('squarena')
    .description('Online square packing: squares arrive one at a time, and each is placed for good.')
    .configureOutput({ outputError: (text, write) => write(text.replace(/^error:/, 'squarena:')) })
    .exitOverride();

  program
    .command('serve')
    .description('serve the arena, and host its games')
    .option('--port <number>', 'port to listen on; 0 picks a free one', '3000')
    .option('--host <host>', 'address to listen on', '127.0.0.1')
    .addHelpText('after', example('squarena serve --port 8080'))
    .action(async (flags) => (await import('./commands/serve.ts')).serve(flags));

  program
    .command('algorithms')
    .description('list the algorithms, adversaries and sequences')
    .addOption(formatOption(['table', 'json']))
    .addHelpText('after', example('squarena algorithms --format json'))
    .action(async (flags) => (await import('./commands/algorithms.ts')).algorithms(flags));

  program
    .command('generate')
    .description('write a seeded sequence of sides')
    .argument('<name>', 'a sequence that `squarena algorithms` lists')
    .option('--seed <number>', 'equal seeds give equal sides', '1')
    .option('--count <number>', 'at most this many sides (default: 100, or no limit with --area)')
    .option('--area <area>', 'stop before the total area passes this')
    .option('--min <side>', 'least side')
    .option('--max <side>', 'greatest side')
    .addOption(formatOption(['table', 'json', 'ndjson', 'csv']))
    .addHelpText('after', example('squarena generate log-uniform --seed 7 --area 11/32'))
    .action(async (name, flags) => (await import('./commands/generate.ts')).generate(name, flags));

  program
    .command('pack')
    .description('place a sequence of sides with an online algorithm')
    .argument('[file]', 'the sides; standard input when absent or -')
    .requiredOption('--algo <name>', 'an algorithm that `squarena algorithms` lists')
    .option('--container <size>', 'SIDE, WxH or dynamic (default: 1, or dynamic if the algorithm knows only that)')
    .addOption(
      new Option('--on-reject <action>', 'after a square that does not fit').choices(['stop', 'skip']).default('stop'),
    )
    .option('--explain', "give each square's region and rule, and draw the regions in SVG")
    .addOption(formatOption(ALL_FORMATS))
    .addHelpText('after', example('squarena generate uniform --area 11/32 | squarena pack --algo recursive-shelf'))
    .action(async (file, flags) => (await import('./commands/pack.ts')).pack(file, flags));

  program
    .command('verify')
    .description('have the referee check a packing document')
    .argument('[file]', 'the document; standard input when absent or -')
    .addOption(formatOption(['table', 'json']))
    .addHelpText('after', example('squarena verify packing.json'))
    .action(async (file, flags) => (await import('./commands/verify.ts')).verify(file, flags));

  program
    .command('duel')
    .description('play an algorithm or a bot against an adversary')
    .addOption(new Option('--algo <name>', 'a built-in algorithm').conflicts('bot'))
    .option('--bot <command>', 'a shell command that speaks the bot protocol')
    .requiredOption('--adversary <name>', 'an adversary that `squarena algorithms` lists')
    .option('--epsilon <number>', 'how far above 3/7 three-sevenths may settle (default: 0.001)')
    .option('--seed <number>', 'for adversaries that make random choices', '1')
    .option('--move-seconds <number>', 'how long a bot may think about one square', '10')
    .addOption(formatOption(ALL_FORMATS))
    .addHelpText('after', example('squarena duel --algo dynamic-brick --adversary three-sevenths'))
    .action(async (flags) => (await import('./commands/duel.ts')).duel(flags));

  return program;
}

function formatOption(formats: readonly Format[]): Option {
  return new Option('--format <format>', 'what to write').choices(formats).default('table');
}

function example(command: string): string {
  return `\nExample:\n  ${command}`;
}
