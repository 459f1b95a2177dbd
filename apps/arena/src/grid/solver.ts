import type { GameState, PackingDocument, Position } from '@squarena/core';
import { map, type Observable } from 'rxjs';
import { runTask } from '../ui/worker-task.ts';

export type SolverTask =
  { readonly turn: GameState } | { readonly game: PackingDocument; readonly seat: 'placer' | 'offerer' };

/** The moves that win: positions for the placer, or a side for the offerer. */
export interface Advice {
  readonly positions: readonly Position[];
  readonly side?: number;
}

/** `index` is null when the seat never let a win go. */
export interface Mistake extends Advice {
  readonly index: number | null;
}

function ask<Answer>(task: SolverTask): Observable<Answer> {
  const start = (): Worker => new Worker(new URL('./solver.worker.ts', import.meta.url), { type: 'module' });
  return runTask<Answer>(start, task).pipe(map(({ value }) => value));
}

export function findAdvice(turn: GameState): Observable<Advice> {
  return ask({ turn });
}

export function findMistake(game: PackingDocument, seat: 'placer' | 'offerer'): Observable<Mistake> {
  return ask({ game, seat });
}
