import type { Command } from 'commander';

export function defineReciprocal(program: Command): void {
  program.command('reciprocal');
}
