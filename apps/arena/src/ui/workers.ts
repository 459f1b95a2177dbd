// The page's side of every worker. A worker's own side is one call of Comlink's `expose`.
import { proxy, type Remote, wrap } from 'comlink';
import { Observable } from 'rxjs';

/** Calls a worker's methods. */
export type WorkerLink<Api> = <Value>(call: (api: Remote<Api>) => Promise<Value>) => Promise<Value>;

/** A result so far, or the last. */
export interface Update<Value> {
  readonly value: Value;
  readonly isDone: boolean;
}

export function linkWorker<Api>(worker: Worker): WorkerLink<Api> {
  const api = wrap<Api>(worker);
  // Comlink would wait for ever for a worker whose script did not load.
  const failure = new Promise<never>((_, reject) =>
    worker.addEventListener('error', () =>
      reject(new Error('a part of the site could not be loaded; reload the page')),
    ),
  );
  return (call) => Promise.race([call(api), failure]);
}

/** Runs work that would freeze the page in a worker of its own, which ends when nobody listens any more. */
export function runTask<Api, Value>(
  startWorker: () => Worker,
  call: (api: Remote<Api>, report: (soFar: Value) => void) => Promise<Value>,
): Observable<Update<Value>> {
  return new Observable((subscriber) => {
    const worker = startWorker();
    const report = proxy((value: Value) => subscriber.next({ value, isDone: false }));
    linkWorker<Api>(worker)((api) => call(api, report))
      .then((value) => subscriber.next({ value, isDone: true }))
      .then(
        () => subscriber.complete(),
        (error: unknown) => subscriber.error(error),
      );
    return () => worker.terminate();
  });
}
