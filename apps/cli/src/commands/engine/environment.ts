import { type EnvOptions, FEATURES, listTasks, type Report, VectorEnv } from '@squarena/bench/training';
import type { Answer, Handlers } from './handlers.ts';

export function createEnvHandlers(): Handlers {
  let env: VectorEnv;
  return {
    'env:list': (): Answer => [{ tasks: listTasks() }],
    'env:open'(options: EnvOptions): Answer {
      env = new VectorEnv(options);
      return [{ features: FEATURES, measure: env.task.measure }];
    },
    'env:reset': ({ seed }: { seed?: number | number[] }): Answer => encode(env.reset(seed)),
    'env:step': (_: never, data: Uint8Array): Answer => encode(env.step(new Int32Array(data.buffer))),
    'env:document': ({ slot }: { slot: number }): Answer => [{ document: env.document(slot) }],
  };
}

/** Four doubles for each slot, then the rows of all candidates, and then the images. A score is NaN while a game goes on. */
function encode(reports: readonly Report[]): Answer {
  const figures = new Float64Array(4 * reports.length);
  for (const [at, { side, choices, reward, score = Number.NaN }] of reports.entries())
    figures.set([side, choices.count, reward, score], 4 * at);
  return [{}, figures, ...reports.map(({ choices }) => choices.rows), ...reports.flatMap(({ image }) => image ?? [])];
}
