import type { ConsecutiveRequest } from '@squarena/offline/consecutive';
import type { ReciprocalOptions } from '@squarena/offline/reciprocal';
import type { Observable } from 'rxjs';
import { runTask, type Update } from '../ui/worker-task.ts';

export type ClassicTask =
  | ({ readonly kind: 'consecutive' } & Pick<ConsecutiveRequest, 'problem' | 'n' | 'method' | 'seconds'>)
  | ({ readonly kind: 'reciprocal' } & ReciprocalOptions)
  | { readonly kind: 'moser'; readonly sides: readonly number[] };

export function solve<Document>(task: ClassicTask): Observable<Update<Document>> {
  return runTask(() => new Worker(new URL('./classics.worker.ts', import.meta.url), { type: 'module' }), task);
}
