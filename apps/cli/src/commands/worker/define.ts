import type { Command } from 'commander';
import { example } from '../../usage.ts';

export function defineWorker(program: Command): void {
  program
    .command('worker')
    .description('do the jobs that `bench --redis` and `worst-case --redis` hand out')
    .requiredOption('--redis <url>', 'the Redis server that holds the queue')
    .option('--threads <number>', 'jobs to do at once (default: one for each core)')
    .addHelpText('after', example('squarena worker --redis redis://127.0.0.1:6379'))
    .action(async (flags) => (await import('./run.ts')).worker(flags));
}
