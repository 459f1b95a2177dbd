import { type GameUpdate, type HostLink, ProtocolError } from '@squarena/client';
import { filter, firstValueFrom, fromEvent, map, merge, of, shareReplay } from 'rxjs';
import { type AnswerMessage, type RequestMessage, UPDATES_CHANNEL } from './messages.ts';

/** The host in a worker, for a site with no server. */
export function openLink(): HostLink {
  const worker = new Worker(new URL('./host.worker.ts', import.meta.url), { type: 'module' });
  const answers = fromEvent<MessageEvent<AnswerMessage>>(worker, 'message').pipe(map(({ data }) => data));
  const updates = fromEvent<MessageEvent<GameUpdate>>(new BroadcastChannel(UPDATES_CHANNEL), 'message');
  const failure = fromEvent(worker, 'error').pipe(
    map(() => ({ ok: false, code: 'unreachable', message: 'the game could not be loaded; reload the page' }) as const),
    shareReplay(1),
  );
  let count = 0;
  return {
    status: of('connected'),
    async request(name, request) {
      const id = count++;
      worker.postMessage({ id, name, request } satisfies RequestMessage);
      const reply = answers.pipe(
        filter((message) => message.id === id),
        map((message) => message.answer),
      );
      const answer = await firstValueFrom(merge(reply, failure));
      if (!answer.ok) throw new ProtocolError(answer.code, answer.message);
      return answer as never;
    },
    updates: (gameId) =>
      updates.pipe(
        map(({ data }) => data),
        filter((update) => update.gameId === gameId),
      ),
  };
}
