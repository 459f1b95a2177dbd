import { followGame, type GameInfo } from '@squarena/client';
import { findMode } from '@squarena/host';
import type { JSX } from 'preact';
import { EMPTY, retry, take } from 'rxjs';
import { link } from '../host/link.ts';
import type { KeptTicket } from '../player/memory.ts';
import { useLatest } from '../ui/use-latest.ts';
import { startGame, startRematch } from './start.ts';
import { StartButton } from './start-button.tsx';

const LOOK_FOR_REMATCH_MS = 2000;

/** The same game again. With two seats it is a rematch, which shows when the other player has asked for it. */
export function AgainButton({
  info,
  ticket,
  kind,
}: {
  info: GameInfo;
  ticket?: KeptTicket;
  kind?: string;
}): JSX.Element {
  const { rematchId } = info;
  const { value: rematch } = useLatest(
    () =>
      rematchId && ticket ? followGame(link, rematchId).pipe(retry({ delay: LOOK_FOR_REMATCH_MS }), take(1)) : EMPTY,
    [rematchId],
  );
  if (rematchId && ticket) {
    const hasJoined = rematch?.info[ticket.seat === 'placer' ? 'offerer' : 'placer'];
    return (
      <StartButton kind="primary" start={() => startRematch(ticket)}>
        {hasJoined ? 'Go to the rematch' : rematch ? 'Accept the rematch' : 'Rematch, with seats swapped'}
      </StartButton>
    );
  }
  const seat =
    ticket?.seat ?? (info.placer?.kind === 'built-in' && info.offerer?.kind !== 'built-in' ? 'offerer' : 'placer');
  return (
    <StartButton kind={kind} start={() => startGame(findMode(info.mode).rematch(info, seat), ticket?.isGuided)}>
      {ticket ? 'Play again' : 'Try it yourself'}
    </StartButton>
  );
}
