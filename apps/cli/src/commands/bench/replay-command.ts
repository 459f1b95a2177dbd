import type { BenchReport, Row } from '@squarena/bench';
import type { BenchFlags } from './flags.ts';

const ENTRANT_FLAGS = { algorithm: '--algo', offline: '--algo', module: '--module', bot: '--bot' };

/** The command that writes the packing document of one run. */
export function replayCommand({ entrants, seed }: BenchReport, row: Row, run: number, flags: BenchFlags): string {
  const { kind, source } = entrants.find(({ name }) => name === row.entrant)!;
  const fileFlags = (['container', 'column', 'decimal', 'encoding'] as const).flatMap((name) =>
    flags[name] === undefined ? [] : [`--${name}`, flags[name]],
  );
  const which = row.suite === 'files' ? ['--file', row.case, ...fileFlags] : ['--case', row.case];
  return ['squarena', 'bench', ENTRANT_FLAGS[kind], source, ...which, '--seed', String(seed), '--replay', String(run)]
    .map(shellWord)
    .join(' ');
}

/** The same command for another run of its row. The run is its last word. */
export function withRun(command: string, run: number): string {
  return command.replace(/\d+$/, String(run));
}

function shellWord(word: string): string {
  return /^[\w./:=+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
