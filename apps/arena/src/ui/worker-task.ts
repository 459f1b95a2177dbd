// Work that would freeze the page, in a worker of its own.
import { Observable } from 'rxjs';

/** A result so far, or the last. */
export interface Update<Value> {
  readonly value: Value;
  readonly isDone: boolean;
}

type WorkerMessage<Value> = Update<Value> | { readonly error: string };

/** The page's side. The worker ends when nobody listens any more. */
export function runTask<Value>(startWorker: () => Worker, task: unknown): Observable<Update<Value>> {
  return new Observable((subscriber) => {
    const worker = startWorker();
    worker.onmessage = ({ data }: MessageEvent<WorkerMessage<Value>>): void => {
      if ('error' in data) subscriber.error(new Error(data.error));
      else subscriber.next(data);
      if ('isDone' in data && data.isDone) subscriber.complete();
    };
    worker.onerror = (): void => subscriber.error(new Error('the work could not be loaded; is the site reachable?'));
    worker.postMessage(task);
    return () => worker.terminate();
  });
}

/** The worker's side. */
export function performTask<Task>(perform: (task: Task, report: (soFar: unknown) => void) => Promise<unknown>): void {
  const send = (message: WorkerMessage<unknown>): void => postMessage(message);
  addEventListener('message', ({ data }: MessageEvent<Task>) => {
    perform(data, (value) => send({ value, isDone: false })).then(
      (value) => send({ value, isDone: true }),
      (error: Error) => send({ error: error.message }),
    );
  });
}
