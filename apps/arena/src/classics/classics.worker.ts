import type { ConsecutiveDocument, ConsecutiveRequest } from '@squarena/offline/consecutive';
import type { MoserDocument } from '@squarena/offline/moser';
import type { ReciprocalDocument, ReciprocalOptions } from '@squarena/offline/reciprocal';
import { expose } from 'comlink';

/** Each solver is fetched only when it is called. */
const classics = {
  async consecutive(
    request: ConsecutiveRequest,
    report: (soFar: ConsecutiveDocument) => void,
  ): Promise<ConsecutiveDocument> {
    const { solveConsecutive } = await import('@squarena/offline/consecutive');
    return solveConsecutive({ ...request, onImprovement: (found) => void report(found) });
  },

  async reciprocal(options: ReciprocalOptions): Promise<ReciprocalDocument> {
    return (await import('@squarena/offline/reciprocal')).packReciprocals(options);
  },

  async moser(sides: readonly number[]): Promise<MoserDocument> {
    return (await import('@squarena/offline/moser')).packIntoRectangle(sides);
  },
};

export type Classics = typeof classics;
expose(classics);
