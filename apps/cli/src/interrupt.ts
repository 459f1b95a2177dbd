let interruptibleWork = 0;

/** Whether Ctrl-C is being handled here just now. */
export function isInterruptible(): boolean {
  return interruptibleWork > 0;
}

/** Runs `work` with a signal that Ctrl-C aborts, so that it can return its best so far. A second Ctrl-C kills. */
export async function untilInterrupted<Result>(work: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  process.once('SIGINT', abort);
  interruptibleWork++;
  try {
    return await work(controller.signal);
  } finally {
    interruptibleWork--;
    process.off('SIGINT', abort);
  }
}
