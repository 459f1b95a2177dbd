import type { Command } from 'commander';

export function defineMoser(program: Command): void {
  program.command('moser');
}
