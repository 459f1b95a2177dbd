import { map, type Observable } from 'rxjs';
import { runTask } from '../ui/workers.ts';
import type { Questions, Solver } from './solver.worker.ts';

const start = (): Worker => new Worker(new URL('./solver.worker.ts', import.meta.url), { type: 'module' });

/** The solver runs in a worker, which ends when nobody waits for its answer any more. */
export function askSolver<Name extends keyof Questions>(
  question: Name,
  ...inputs: Parameters<Questions[Name]>
): Observable<ReturnType<Questions[Name]>> {
  return runTask<Solver, unknown>(start, (answer) => answer(question, inputs)).pipe(
    map(({ value }) => value as ReturnType<Questions[Name]>),
  );
}
