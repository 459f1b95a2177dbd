import type { GameInfo } from '@squarena/client';
import { findMode } from '@squarena/host';
import { CHAPTERS, findLevel } from '@squarena/levels';
import type { JSX } from 'preact';
import { isOfflineGame } from '../host/offline-games.ts';
import type { KeptTicket } from '../player/memory.ts';
import { isStarWithheld, readProgress } from '../player/progress.ts';
import { Players } from '../player/who.tsx';
import { CopyLink } from '../ui/copy-link.tsx';
import { linkTo } from '../ui/route.ts';

export function GameHeader({ info, ticket }: { info: GameInfo; ticket?: KeptTicket }): JSX.Element {
  const chapter = info.level && CHAPTERS.find(({ id }) => id === findLevel(info.level!).chapter);
  const isWaiting = info.outcome === null && !(info.placer && info.offerer);
  return (
    <header>
      <h1>
        {findMode(info.mode).words.title(info)} {info.practice && <span class="tag">practice</span>}{' '}
        {isOfflineGame(info.id) && <span class="tag">offline</span>}{' '}
        {!ticket && info.outcome === null && <span class="tag">watching</span>}
      </h1>
      {ticket && chapter ? (
        <p>
          <a href={linkTo('levels')}>{chapter.title}</a>{' '}
          {info.practice && isStarWithheld(readProgress(), info.level!) && (
            <small class="muted">After help, no star until tomorrow</small>
          )}
        </p>
      ) : ticket && info.mode === 'daily' ? (
        <p>
          <a href={linkTo('daily')}>{info.day}</a>{' '}
          {info.practice && <small class="muted">Only a first try without help counts</small>}
        </p>
      ) : (
        <Players info={info} />
      )}
      {isWaiting && ticket?.invitation && (
        <CopyLink label="Send this link to your opponent" hash={linkTo('join', info.id, ticket.invitation)} />
      )}
    </header>
  );
}
