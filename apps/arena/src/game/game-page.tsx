import { followGame } from '@squarena/client';
import { findMode } from '@squarena/host';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { GridGame } from '../grid/grid-game.tsx';
import { link } from '../host/link.ts';
import { isOfflineGame } from '../host/offline-games.ts';
import { PaperGame } from '../papers/paper-game.tsx';
import { ticketFor } from '../player/memory.ts';
import { NameField } from '../player/name-field.tsx';
import { PageNotice } from '../ui/notices.tsx';
import { useLatest } from '../ui/use-latest.ts';
import { Review } from './review.tsx';
import { Unspoilt, wouldSpoil } from './spoilers.tsx';
import { acceptInvitation, openGame, startLevel } from './start.ts';
import { StartButton } from './start-button.tsx';
import { isUnknownGame, useGameNotes } from './use-game-notes.ts';

/** One address for playing, watching and replaying: this browser's ticket, or its lack, decides which. */
export function GamePage({ parts: [id = ''] }: { parts: readonly string[] }): JSX.Element {
  const { value: view, error } = useLatest(() => followGame(link, id), [id]);
  const ticket = ticketFor(id);
  const isOpen = view?.state.end === null;
  const wasOpen = useRef(false);
  wasOpen.current ||= isOpen;
  useGameNotes(id, { value: view, error }, ticket);

  if (!view || error) return <PageNotice title="Game" error={explain(id, error)} />;
  if (wouldSpoil(view.info)) return <Unspoilt info={view.info} />;
  if (!isOpen) return <Review view={view} ticket={ticket} isFresh={wasOpen.current} />;
  const Live = view.state.game === 'grid' ? GridGame : PaperGame;
  return <Live view={view} ticket={ticket} />;
}

function explain(gameId: string, error?: Error): Error | undefined {
  if (!isUnknownGame(error) || !isOfflineGame(gameId)) return error;
  return new Error('this game was played offline, and only the browser that played it has it');
}

/** A link that starts a level, or goes on with it. */
export function LevelPage({ parts: [id = ''] }: { parts: readonly string[] }): JSX.Element {
  const { error } = useLatest(async () => openGame(await startLevel(id), 'replace'), [id]);
  return <PageNotice title="Level" error={error} />;
}

export function JoinPage({ parts: [gameId = '', token = ''] }: { parts: readonly string[] }): JSX.Element {
  const { value: view, error } = useLatest(() => followGame(link, gameId), [gameId]);
  if (!view) return <PageNotice title="Joining a game" error={error} />;
  const { info } = view;
  const { words } = findMode(info.mode);
  const seat = info.placer ? (info.offerer ? undefined : 'offerer') : 'placer';
  return (
    <main class="page narrow">
      <h1>You are invited: {words.title(info)}</h1>
      <section class="card">
        {seat && (
          <p>
            You play against <bdi>{(info.placer ?? info.offerer)?.name}</bdi>. {words.goal(info, seat)}
          </p>
        )}
        <div class="row">
          {seat && <NameField />}
          {/* The address is replaced, so that the secret leaves the address bar and the history. */}
          <StartButton kind="primary" how="replace" start={() => acceptInvitation(gameId, token)}>
            Join the game
          </StartButton>
        </div>
      </section>
    </main>
  );
}
