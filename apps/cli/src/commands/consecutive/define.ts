import { type Command, Option } from 'commander';
import { ALL_FORMATS, example, formatOption, withInputOptions } from '../../usage.ts';

export function defineConsecutive(program: Command): void {
  const consecutive = program
    .command('consecutive')
    .description('pack the squares 1..n into the least square, or cover the largest one with them');

  addSolverCommand(
    consecutive,
    'pack',
    'find a small square that holds the squares 1..n',
    'guillotine, slices, search or exact',
  )
    .option('--container <size>', 'SIDE or WxH: ask whether guillotine, slices or exact fits them into this')
    .addOption(formatOption(ALL_FORMATS))
    .addHelpText('after', example('squarena consecutive pack 30 --format svg > packing.svg'))
    .action(async (n, flags) => (await import('./run.ts')).solve('pack', n, flags));

  addSolverCommand(
    consecutive,
    'cover',
    'find a large square that the squares 1..n cover',
    'slices, expand, genetic, mip, search or exact',
  )
    .option('--container <size>', 'SIDE or WxH: ask whether slices covers this')
    .option('--from <file>', 'a cover by fewer squares, for expand to start from; - for standard input')
    .addOption(
      new Option('--lp <side>', "write mip's model for this side as an LP file, unsolved").conflicts([
        'container',
        'from',
        'format',
      ]),
    )
    .addOption(formatOption(ALL_FORMATS))
    .addHelpText('after', example('squarena consecutive cover 25 --seconds 5 --format json | squarena verify'))
    .action(async (n, flags) => (await import('./run.ts')).solve('cover', n, flags));

  const fit = withInputOptions(consecutive.command('fit'))
    .description('decide whether any list of whole squares fits a container')
    .argument('[file]', 'the sides; standard input when absent or -')
    .requiredOption('--container <size>', 'SIDE or WxH')
    .option('--seconds <n>', 'give up after this long, with exit status 3 (default: 60)');
  withThreads(fit)
    .addOption(formatOption(ALL_FORMATS))
    .addHelpText('after', example('seq 10 | squarena consecutive fit --container 15x27'))
    .action(async (file, flags) => (await import('./fit.ts')).fitFile(file, flags));
}

function addSolverCommand(parent: Command, name: string, description: string, methods: string): Command {
  return withThreads(
    parent
      .command(name)
      .description(description)
      .argument('<n>', 'the largest side')
      .option('--method <name>', `${methods} (default: chosen for n)`)
      .option('--seconds <n>', 'return the best so far after this long (default: 10, or 60 for a proof)')
      .option('--goal <side>', 'stop a search at this side, or a better one')
      .option('--seed <n>', 'for the random choices', '1'),
  );
}

function withThreads(command: Command): Command {
  return command.option('--threads <n>', 'how many to search on (default: one a core, 8 at most)');
}
