import { type Container, InputError, Packer, packBatches, STREAM_REFEREE_MEMORY, toContainer } from '@squarena/core';
import { createAlgorithm } from '@squarena/online';
import { of } from 'rxjs';
import type { Answer, Handlers } from './handlers.ts';

interface Opening {
  readonly algorithm: string;
  readonly container: Container | number;
  readonly whole?: boolean;
}

export function createPackerHandlers(): Handlers {
  let packer: Packer;
  return {
    'packer:open'({ algorithm, container: given, whole }: Opening): Answer {
      const container = toContainer(given);
      packer = new Packer(createAlgorithm(algorithm, container, { whole }), container, STREAM_REFEREE_MEMORY);
      return [{}];
    },

    /** The sides before a bad one are answered, as in any stream. */
    'packer:offer'(_: never, data: Uint8Array): Answer {
      let positions: Float64Array = new Float64Array();
      let failure: unknown;
      of({ sides: new Float64Array(data.buffer) })
        .pipe(packBatches(packer, { onReject: 'skip' }))
        .subscribe({ next: (batch) => ({ positions } = batch), error: (error: unknown) => (failure = error) });
      if (failure && !(failure instanceof InputError)) throw failure;
      return [{ fault: (failure as InputError | undefined)?.message }, positions];
    },
  };
}
