import { type Command, Option } from 'commander';

export type Format = 'table' | 'json' | 'ndjson' | 'csv' | 'svg';

export const ALL_FORMATS: readonly Format[] = ['table', 'json', 'ndjson', 'csv', 'svg'];

export function formatOption(formats: readonly Format[]): Option {
  return new Option('--format <format>', 'what to write').choices(formats).default('table');
}

export function example(command: string): string {
  return `\nExample:\n  ${command}`;
}

/** For every command that reads sides. */
export function withInputOptions(command: Command): Command {
  return command
    .option('--column <name>', 'the column, field or array of sides; for a table, also its number')
    .addOption(
      new Option('--decimal <mark>', 'what marks decimals, where the input leaves it open').choices(['point', 'comma']),
    )
    .option('--encoding <name>', 'a code page such as windows-1251 (default: detected)');
}
