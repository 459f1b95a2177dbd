import { Argument, type Command } from 'commander';
import { ALL_FORMATS, example, formatOption } from '../../usage.ts';

export function defineReciprocal(program: Command): void {
  program
    .command('reciprocal')
    .description("pack one of Paulhus's endless series, and bound the area that the rest of it needs")
    .addArgument(
      new Argument('<problem>', 'squares 1/n, odd squares 1/(2n+1), or rectangles 1/n × 1/(n+1)').choices([
        'squares',
        'odd',
        'rectangles',
      ]),
    )
    .requiredOption('--count <n>', 'how many pieces to place, such as 1000 or 1e9')
    .option('--summary', 'keep no placements, and write only the result')
    .option('--checkpoint <file>', 'with --summary: save the run to this file, and resume from it if it exists')
    .option('--checkpoint-seconds <n>', 'the time between saves (default: 30)')
    .option('--plain-order', 'odd squares: do not place 1/11 before 1/9')
    .option('--explain', "list the strip's rows in JSON, and outline the largest free box in SVG")
    .addOption(formatOption(ALL_FORMATS))
    .addHelpText('after', example('squarena reciprocal squares --count 1e7 --summary'))
    .action(async (problem, flags) => (await import('./run.ts')).reciprocal(problem, flags));
}
