import { Argument, type Command } from 'commander';
import { example } from '../../usage.ts';

export function defineProve(program: Command): void {
  program
    .command('prove')
    .description('search for a proof of what an adversary forces in the dynamic container, and write it')
    .addArgument(
      new Argument('<measure>', 'a density below the bound, or a side ratio above it').choices(['density', 'ratio']),
    )
    .argument('<bound>', 'a decimal or a fraction, which is taken exactly')
    .option('--seconds <number>', 'when to give up', '300')
    .addHelpText('after', example('squarena prove density 0.427 > proof.json'))
    .action(async (measure, bound, flags) => (await import('./run.ts')).prove(measure, bound, flags));
}
