// The algorithm and the referee of one stream after another.
import { getPriority, setPriority } from 'node:os';
import { getHeapStatistics } from 'node:v8';
import { parentPort } from 'node:worker_threads';
import type { StreamOptions } from '@squarena/client';
import { InputError, Packer, packBatch, STREAM_REFEREE_MEMORY } from '@squarena/core';
import { createAlgorithm } from '@squarena/online';
import type { Instruction, ThreadAnswer } from './packing-thread.ts';

interface Running {
  readonly options: StreamOptions;
  readonly packer: Packer;
  stopped: boolean;
}

// Games go before streams. Only Linux has a priority for each thread: elsewhere this would slow the whole server.
try {
  if (process.platform === 'linux') setPriority(Math.min(19, getPriority() + 5));
} catch {
  // A sandbox may forbid it, and streams work without.
}

let running: Running | null = null;

parentPort!.on('message', (instruction: Instruction) => {
  if ('open' in instruction) {
    const { algorithm, container, whole } = instruction.open;
    running = {
      options: instruction.open,
      packer: new Packer(createAlgorithm(algorithm, container, { whole }), container, STREAM_REFEREE_MEMORY),
      stopped: false,
    };
  } else if ('sides' in instruction) {
    const answer = pack(running!, instruction.sides);
    parentPort!.postMessage(answer, [answer.positions.buffer as ArrayBuffer]);
  } else {
    const regions = running!.options.explain ? running!.packer.algorithm.regions?.() : undefined;
    parentPort!.postMessage({ ...pack(running!, new Float64Array()), regions });
    running = null;
  }
});

function pack(stream: Running, sides: Float64Array): ThreadAnswer {
  const { packed, stopped, error } = packBatch(
    stream.packer,
    { sides: stream.stopped ? new Float64Array() : sides },
    stream.options,
  );
  if (error && !(error instanceof InputError)) throw error;
  stream.stopped ||= stopped || error !== undefined;
  const heap = getHeapStatistics();
  return {
    positions: packed.positions,
    explanations: packed.explanations?.map(
      (placement) => placement && { region: placement.region, rule: placement.rule },
    ),
    stopped: stream.stopped,
    fault: (error as InputError | undefined)?.message,
    megabytes: (heap.used_heap_size + heap.external_memory) / 2 ** 20,
    summary: stream.packer.summary(),
  };
}
