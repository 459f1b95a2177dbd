import { createGame, type NewGame } from '@squarena/client';
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { link } from '../host/link.ts';
import { keepTicket, playerName } from '../player/memory.ts';
import { Problem } from '../ui/notices.tsx';
import { linkTo } from '../ui/route.ts';

export function StartButton({
  game,
  children,
  kind = '',
}: {
  game: NewGame;
  children: ComponentChildren;
  kind?: string;
}): JSX.Element {
  const [isBusy, setBusy] = useState(false);
  const [error, setError] = useState<Error | null>(null);
  async function start(): Promise<void> {
    setBusy(true);
    try {
      const ticket = await createGame(link, { ...game, name: playerName(), kind: 'person' });
      keepTicket(ticket);
      location.hash = linkTo('game', ticket.gameId);
    } catch (cause) {
      setError(cause as Error);
    }
    setBusy(false);
  }
  return (
    <>
      <button type="button" class={kind} disabled={isBusy} onClick={start}>
        {children}
      </button>
      <Problem error={error} />
    </>
  );
}
