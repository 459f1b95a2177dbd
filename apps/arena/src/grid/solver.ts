import type { GameState, PackingDocument, Position } from '@squarena/core';
import { map, type Observable } from 'rxjs';
import type { Mark } from '../board/scene.ts';
import { runTask } from '../ui/workers.ts';
import type { Advice, Mistake, Solver } from './solver.worker.ts';

export type { Advice, Mistake };

const start = (): Worker => new Worker(new URL('./solver.worker.ts', import.meta.url), { type: 'module' });

export function findAdvice(state: GameState): Observable<Advice> {
  return runTask<Solver, Advice>(start, (solver) => solver.findAdvice(state)).pipe(map(({ value }) => value));
}

export function findMistake(game: PackingDocument, seat: 'placer' | 'offerer'): Observable<Mistake> {
  return runTask<Solver, Mistake>(start, (solver) => solver.findMistake(game, seat)).pipe(map(({ value }) => value));
}

/** A dot on the bottom left cell of each position, and the whole square at the first. */
export function markWinningPositions(positions: readonly Position[], side: number): Mark[] {
  return positions.flatMap(({ x, y }, at): Mark[] => {
    const dot = { kind: 'dot', id: `win ${x} ${y}`, shape: { x, y, side: 1 }, tone: 'safe' } as const;
    return at > 0 ? [dot] : [dot, { kind: 'outline', id: 'win', shape: { x, y, side }, tone: 'safe', style: 'bold' }];
  });
}
