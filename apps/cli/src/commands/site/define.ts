import type { Command } from 'commander';
import { example } from '../../usage.ts';

export function defineSite(program: Command): void {
  program
    .command('site')
    .description('write the arena as a static site, which plays with no server')
    .argument('<folder>', 'where to write it; an earlier site there is updated')
    .addHelpText('after', example('squarena site public'))
    .action(async (folder) => (await import('./run.ts')).writeSite(folder));
}
