import { Option } from 'commander';

export type Format = 'table' | 'json' | 'ndjson' | 'csv' | 'svg';

export const ALL_FORMATS: readonly Format[] = ['table', 'json', 'ndjson', 'csv', 'svg'];

export function formatOption(formats: readonly Format[]): Option {
  return new Option('--format <format>', 'what to write').choices(formats).default('table');
}

export function example(command: string): string {
  return `\nExample:\n  ${command}`;
}
