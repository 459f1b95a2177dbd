import { SingleBar } from 'cli-progress';

export interface Progress {
  /** `fraction` runs from 0 to 1, and `note` says what has been found so far. */
  update(fraction: number, note?: string): void;
  stop(): void;
}

const LOG_INTERVAL_MS = 5000;

/** A bar on standard error. In a pipe or a log it is a line every few seconds, and nothing for a short run. */
export function showProgress(label: string): Progress {
  if (!process.stderr.isTTY) {
    let loggedAt = Date.now();
    return {
      update(fraction: number, note = ''): void {
        if (Date.now() - loggedAt < LOG_INTERVAL_MS) return;
        loggedAt = Date.now();
        process.stderr.write(`${`${label} ${Math.floor(fraction * 100)}% ${note}`.trimEnd()}\n`);
      },
      stop(): void {},
    };
  }
  const bar = new SingleBar({
    format: '{label} {bar} {percentage}% {note}',
    barsize: 24,
    clearOnComplete: true,
    linewrap: true,
  });
  bar.start(1, 0, { label, note: '' });
  return {
    update: (fraction, note = '') => bar.update(Math.min(1, fraction), { note }),
    stop: () => bar.stop(),
  };
}
