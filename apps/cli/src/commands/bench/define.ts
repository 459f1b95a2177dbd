import { type Command, Option } from 'commander';
import { example, withInputOptions } from '../../usage.ts';

const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function defineBench(program: Command): void {
  withInputOptions(program.command('bench'))
    .description('compare algorithms head to head, on the same refereed sequences')
    .option(
      '--algo <names>',
      'registered algorithms or paths of modules, with commas between (default: all registered)',
      repeated,
    )
    .option('--module <path>', 'enter a JavaScript module; may be repeated', repeated)
    .option('--bot <command>', 'enter a bot; may be repeated', repeated)
    .option(
      '--suite <names>',
      'random, structured, worst, adversaries, dynamic, grid or all (default: all, or none with --file)',
      repeated,
    )
    .option('--case <names>', 'single cases, by the names in the report', repeated)
    .option('--file <path>', 'your own sides as a case; may be repeated', repeated)
    .option('--container <size>', 'for --file: SIDE, WxH or dynamic (default: 1)')
    .option('--runs <number>', 'sequences for each seeded case; slow cases get a share', '100')
    .option('--seed <number>', 'equal seeds give equal results', '1')
    .option('--timeout <seconds>', 'what a module or a bot gets for one run', '10')
    .option('--threads <number>', 'worker threads (default: one for each core)')
    .option('--redis <url>', 'hand registered algorithms to `squarena worker` processes')
    .option('--baseline <file>', 'compare with an earlier JSON report')
    .option('--save <file>', 'also write the JSON report to this file')
    .option('--replay <run>', "write one run's packing document; needs one entrant and one case")
    .addOption(
      new Option('--format <format>', 'what to write')
        .choices(['table', 'json', 'csv', 'markdown', 'html'])
        .default('table'),
    )
    .addHelpText('after', example('squarena bench --algo greedy,hybrid --suite random --runs 200'))
    .action(async (flags) => (await import('./run.ts')).bench(flags));
}
