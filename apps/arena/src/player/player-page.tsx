import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { hasServer } from '../host/link.ts';
import { CopyLink } from '../ui/copy-link.tsx';
import { linkTo } from '../ui/route.ts';
import { playerKey, playerName, setPlayerKey, setPlayerName } from './memory.ts';
import { awaitName, NameField } from './name-field.tsx';

/** With `parts`, it is the link that carries a key and its name to this device. */
export function PlayerPage({ parts: [key, name = ''] }: { parts: readonly string[] }): JSX.Element {
  const [link, setLink] = useState<string>();
  function adopt(): void {
    setPlayerKey(key!);
    setPlayerName(name);
    // The address is replaced, so that the secret leaves the address bar and the history.
    location.replace(linkTo('player'));
  }
  if (key !== undefined && !/^\w{16,100}$/.test(key)) throw new Error('this link is not whole; copy it again');
  if (key !== undefined) {
    return (
      <main class="page narrow">
        <h1>
          Play as <bdi>{name}</bdi> on this device?
        </h1>
        <p>
          This device then gives up its own key, and with it the name <bdi>{playerName()}</bdi>.
        </p>
        <div class="buttons">
          <button type="button" class="primary" onClick={adopt}>
            Use this name here
          </button>
        </div>
      </main>
    );
  }
  return (
    <main class="page narrow">
      <h1>Your name</h1>
      <section class="card">
        <p>
          {hasServer
            ? 'There is no sign-up. A name that nobody has yet becomes yours, by a secret key that this browser keeps.'
            : 'It is shown with your games in this browser.'}
        </p>
        <div class="row">
          <NameField />
        </div>
      </section>
      {hasServer && (
        <section class="card">
          <h2>On another device</h2>
          <p>
            Open your secret link there. Keep a copy too: a key that is lost cannot be made again. Stars and streaks
            stay on each device.
          </p>
          {link ? (
            <CopyLink label="Your secret link; whoever has it can play as you" hash={link} />
          ) : (
            <div class="buttons">
              <button
                type="button"
                onClick={() => awaitName().then(() => setLink(linkTo('player', playerKey(), playerName())))}
              >
                Show my secret link
              </button>
            </div>
          )}
        </section>
      )}
    </main>
  );
}
