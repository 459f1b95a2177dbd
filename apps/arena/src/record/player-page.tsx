import type { JSX } from 'preact';
import { playerKey, playerName, setPlayerKey, setPlayerName } from '../player/memory.ts';
import { PageNotice } from '../ui/notices.tsx';
import { linkTo } from '../ui/route.ts';
import { RecordPage } from './record-page.tsx';

/** With `parts`, it is the link that carries a key and its name to this device. Without, it is the record. */
export function PlayerPage({ parts: [key, name = ''] }: { parts: readonly string[] }): JSX.Element {
  if (key === undefined) return <RecordPage />;
  // The name comes last, so a link that is cut anywhere in its key has none.
  if (!/^\w{16,100}$/.test(key) || name === '')
    return <PageNotice title="A secret link" error={new Error('this link is not whole; copy it again')} />;
  const adopt = (): void => {
    setPlayerKey(key);
    setPlayerName(name);
    // The address is replaced, so that the secret leaves the address bar and the history.
    location.replace(linkTo('record'));
  };
  return (
    <main class="page narrow">
      <h1>
        Play as <bdi>{name}</bdi> on this device?
      </h1>
      {key === playerKey() ? (
        <p>This device has that key already.</p>
      ) : (
        <p>
          This device then gives up its own key, and with it the name <bdi>{playerName()}</bdi>. Its stars, streaks and
          puzzles join the record of <bdi>{name}</bdi>, on every device, and cannot be taken out again.
        </p>
      )}
      <div class="buttons">
        <button type="button" class="primary" onClick={adopt}>
          Use this name here
        </button>
      </div>
    </main>
  );
}
