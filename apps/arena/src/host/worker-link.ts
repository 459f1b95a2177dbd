import { type Acknowledgement, type GameUpdate, type HostLink, ProtocolError } from '@squarena/client';
import { filter, fromEvent, map, of } from 'rxjs';
import { linkWorker } from '../ui/workers.ts';
import type { HostWorker } from './host.worker.ts';
import { openUpdatesChannel } from './updates-channel.ts';

/** The host in a worker. Its `name` is `OFFLINE` if it stands in for a server. */
export function openLink(name: string): HostLink {
  const call = linkWorker<HostWorker>(
    new Worker(new URL('./host.worker.ts', import.meta.url), { type: 'module', name }),
  );
  const updates = fromEvent<MessageEvent<GameUpdate>>(openUpdatesChannel(), 'message').pipe(map(({ data }) => data));
  return {
    status: of('connected'),
    async request(name, request) {
      const answer = await call<Acknowledgement<object>>((host) => host.request(name, request));
      if (!answer.ok) throw new ProtocolError(answer.code, answer.message);
      return answer as never;
    },
    updates: (gameId) => updates.pipe(filter((update) => update.gameId === gameId)),
  };
}
