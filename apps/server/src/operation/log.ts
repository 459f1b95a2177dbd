import { type Logger, pino } from 'pino';

const MOST_WAITING_BYTES = 1_000_000;

/** Logs JSON lines to standard error. If that is full or stalled, lines are dropped, so that games are not held up. */
export function createLog(level: string): Logger {
  const { stderr } = process;
  if (!stderr.listeners('error').includes(ignore)) stderr.on('error', ignore);
  return pino(
    { level, base: null },
    { write: (line) => void (stderr.writableLength < MOST_WAITING_BYTES && stderr.write(line)) },
  );
}

function ignore(): void {}
