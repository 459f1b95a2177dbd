import type { Remote } from 'comlink';
import type { Observable } from 'rxjs';
import { runTask, type Update } from '../ui/workers.ts';
import type { Classics } from './classics.worker.ts';

export function solve<Document>(
  call: (classics: Remote<Classics>, report: (soFar: Document) => void) => Promise<Document>,
): Observable<Update<Document>> {
  return runTask(() => new Worker(new URL('./classics.worker.ts', import.meta.url), { type: 'module' }), call);
}
