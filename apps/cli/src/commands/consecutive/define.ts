import type { Command } from 'commander';

export function defineConsecutive(program: Command): void {
  program.command('consecutive');
}
