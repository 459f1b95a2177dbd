import type { AnyDocument } from '@squarena/core';
import type { ConsecutiveRequest } from '@squarena/offline/consecutive';
import type { ReciprocalOptions } from '@squarena/offline/reciprocal';
import type { BenchReport } from '@squarena/online';
import { Observable } from 'rxjs';

/** Work that would freeze the page. */
export type Task =
  | { readonly kind: 'bench'; readonly suite: string; readonly runs: number; readonly seed: number }
  | {
      readonly kind: 'heat';
      readonly entrant: string;
      readonly caseName: string;
      readonly seed: number;
      readonly run: number;
    }
  | ({ readonly kind: 'consecutive' } & Pick<ConsecutiveRequest, 'problem' | 'n' | 'method' | 'seconds'>)
  | ({ readonly kind: 'reciprocal' } & ReciprocalOptions)
  | { readonly kind: 'moser'; readonly sides: readonly number[] };

export type ValueOf<Kind extends Task> = Kind extends { kind: 'bench' } ? BenchReport : AnyDocument;

/** A result so far, or the last. */
export interface Update<Value> {
  readonly value: Value;
  readonly isDone: boolean;
}

export type WorkerMessage = Update<unknown> | { readonly error: string };

/** Runs a task in a worker of its own, which ends when nobody listens any more. */
export function inWorker<Kind extends Task, Value = ValueOf<Kind>>(task: Kind): Observable<Update<Value>> {
  return new Observable((subscriber) => {
    const worker = new Worker(new URL('./task.worker.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<WorkerMessage>): void => {
      if ('error' in data) subscriber.error(new Error(data.error));
      else subscriber.next(data as Update<Value>);
      if ('isDone' in data && data.isDone) subscriber.complete();
    };
    worker.onerror = (): void => subscriber.error(new Error('the work could not be started; is the server running?'));
    worker.postMessage(task);
    return () => worker.terminate();
  });
}
