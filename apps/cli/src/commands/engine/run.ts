// The engine does all the work of the Python package. Its messages are private to the two, which check each other's version.
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { InputError, parseDocument, renderSvg, verifyPacking } from '@squarena/core';
import { WORKER_FOLDER } from '../../built-files.ts';
import { wholeFlag } from '../../flags.ts';
import { VERSION } from '../../version.ts';
import { createBenchHandlers } from './bench.ts';
import { Channel } from './channel.ts';
import { createEnvHandlers } from './environment.ts';
import type { Handlers } from './handlers.ts';
import { createPackerHandlers } from './packer.ts';

/** It changes when a message does. */
const ENGINE_PROTOCOL = 1;

export async function engine({ parent }: { parent?: string }): Promise<void> {
  if (parent !== undefined) watchParent(wholeFlag('--parent', parent, 1, 2 ** 32));
  const channel = new Channel(process.stdin, process.stdout);
  const handlers: Handlers = {
    ...createPackerHandlers(),
    ...createEnvHandlers(),
    ...createBenchHandlers(channel),
    draw,
  };
  channel.send({ engine: ENGINE_PROTOCOL, version: VERSION });
  for (let message = await channel.receive(); message; message = await channel.receive()) {
    const { request, ...fields } = message.fields;
    try {
      const [answer, ...parts] = await handlers[String(request)]!(fields as never, message.data);
      channel.send(answer, ...parts);
    } catch (error) {
      if (error instanceof InputError) {
        channel.send({ error: error.message });
      } else {
        // The open input would keep this process alive, and Python waiting.
        process.stdin.destroy();
        throw error;
      }
    }
  }
}

function draw({ document }: { document: unknown }): [object] {
  const packing = parseDocument(JSON.stringify(document));
  const verdict = verifyPacking(packing);
  if (!verdict.legal) throw new InputError(verdict.reason);
  return [{ svg: renderSvg(packing) }];
}

/** The end of the input is not enough: a long request does not read it, and a fork of the parent keeps it open. */
function watchParent(pid: number): void {
  new Worker(join(WORKER_FOLDER, 'parent.worker.js'), { workerData: { pid, isParent: process.ppid === pid } }).unref();
}
