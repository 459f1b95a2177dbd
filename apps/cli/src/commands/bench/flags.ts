import type { InputFlags } from '../../input.ts';
import type { RunnerFlags } from '../../jobs/run-jobs.ts';

export interface BenchFlags extends RunnerFlags, InputFlags {
  readonly algo?: readonly string[];
  readonly module?: readonly string[];
  readonly bot?: readonly string[];
  readonly suite?: readonly string[];
  readonly case?: readonly string[];
  readonly file?: readonly string[];
  readonly container?: string;
  readonly runs: string;
  readonly seed: string;
  readonly timeout: string;
  readonly baseline?: string;
  readonly save?: string;
  readonly replay?: string;
  readonly format: 'table' | 'json' | 'csv' | 'markdown' | 'html';
}

export function namesIn(lists: readonly string[] = []): string[] {
  return lists.flatMap((list) => list.split(',')).map((name) => name.trim());
}
