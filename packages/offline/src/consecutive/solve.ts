import { InputError, type Size } from '@squarena/core';
import { inBestSquare } from './construction.ts';
import { Contest } from './contest.ts';
import { expandableCover } from './cover/expand.ts';
import { type ConsecutiveDocument, consecutiveDocument } from './document.ts';
import { type ConsecutiveRequest, checkWholeContainer, deadlineIn, methodOf } from './request.ts';
import { ALONE, type Proof, type Team } from './team.ts';

/**
 * The best packing or cover of a square that the method finds in time. It keeps its thread busy until then, so a page
 * calls it in a Web Worker. Every document that it gives has passed the referee.
 */
export async function solveConsecutive(request: ConsecutiveRequest): Promise<ConsecutiveDocument> {
  let best!: ConsecutiveDocument;
  const onImprovement = (document: ConsecutiveDocument): void => {
    best = document;
    request.onImprovement?.(document);
  };
  const proof = await solveInTeam({ ...request, onImprovement }, ALONE);
  return proof === 'none' ? best : { ...best, optimal: true };
}

/**
 * Runs one thread's part of a search. Its layouts go to `onImprovement`, and the caller keeps the best of all threads.
 */
export async function solveInTeam(request: ConsecutiveRequest, team: Team): Promise<Proof> {
  const { problem, n, seed = 1, onImprovement } = request;
  const { name, seconds = Infinity, construction, improve } = methodOf(request);
  if (request.from && name !== 'expand')
    throw new InputError(`only expand starts from a given cover, ${name} does not`);
  const from = request.from && expandableCover(request.from, n);
  const deadline = deadlineIn(request.seconds ?? seconds);
  const contest = new Contest({ problem, n, seed, team, deadline, from }, (layout) =>
    onImprovement?.(consecutiveDocument(problem, n, name, layout)),
  );
  if (construction) contest.offer(inBestSquare(construction, problem, n));
  const proof = (await improve?.(contest)) ?? 'none';
  return contest.best === contest.bound ? 'whole' : proof;
}

/** In a much larger container, a square of side 1 would be below the least legal side. */
const MAX_LENGTH = 10_000_000_000;

/** A construction in a given rectangle, or null if it fails there. Another method might succeed. */
export function constructIn(
  container: Size,
  request: Pick<ConsecutiveRequest, 'problem' | 'n' | 'method'>,
): ConsecutiveDocument | null {
  const { problem, n, method = 'slices' } = request;
  const { construction, improve } = methodOf({ problem, n, method });
  if (!construction || improve) throw new InputError(`${method} chooses its own container; a construction takes one`);
  checkWholeContainer(container, MAX_LENGTH);
  if (!construction.succeeds(n, container)) return null;
  return consecutiveDocument(problem, n, method, construction.build(n, container));
}
