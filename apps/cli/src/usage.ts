import { type Command, Option } from 'commander';

export type Format = 'table' | 'json' | 'ndjson' | 'csv' | 'svg';

export const ALL_FORMATS: readonly Format[] = ['table', 'json', 'ndjson', 'csv', 'svg'];

export function formatOption(formats: readonly Format[]): Option {
  return new Option('--format <format>', 'what to write').choices(formats).default('table');
}

export function example(command: string): string {
  return `\nExample:\n  ${command}`;
}

/** Adds the options of every command that reads sides. */
export function withInputOptions(command: Command): Command {
  return command
    .option('--column <name>', 'the column, field or array of sides; for a table, also its number')
    .addOption(
      new Option('--decimal <mark>', 'what marks decimals, where the input leaves it open').choices(['point', 'comma']),
    )
    .option('--encoding <name>', 'a code page such as windows-1251 (default: detected)');
}

export function stepsOption(): Option {
  return new Option('--steps <number>', "the solver's bound; past it a position is undecided (default: 100000000)");
}

/** Adds the options of every command that takes a position of the grid game. */
export function withGridOptions(command: Command): Command {
  return command
    .option('--container <side>', "the grid's side, in cells")
    .option('--sides <list>', 'the sides that may be offered on the grid, such as 3,4,5')
    .option('--from <file>', 'a packing document with the squares that are on the grid already')
    .addOption(stepsOption());
}
