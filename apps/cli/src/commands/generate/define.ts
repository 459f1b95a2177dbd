import type { Command } from 'commander';
import { example, formatOption } from '../../usage.ts';

export function defineGenerate(program: Command): void {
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
    .action(async (name, flags) => (await import('./run.ts')).generate(name, flags));
}
