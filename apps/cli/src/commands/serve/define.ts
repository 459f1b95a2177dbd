import type { Command } from 'commander';
import { example } from '../../usage.ts';

export function defineServe(program: Command): void {
  program
    .command('serve')
    .description('serve the arena, and host its games')
    .option('--port <number>', 'port to listen on; 0 picks a free one', '3000')
    .option('--host <host>', 'address to listen on', '127.0.0.1')
    .addHelpText('after', example('squarena serve --port 8080'))
    .action(async (flags) => (await import('./run.ts')).serve(flags));
}
