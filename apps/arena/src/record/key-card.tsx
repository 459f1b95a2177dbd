import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { playerKey, playerName } from '../player/memory.ts';
import { awaitName } from '../player/name-field.tsx';
import { syncState } from '../player/sync.ts';
import { CopyLink } from '../ui/copy-link.tsx';
import { Problem } from '../ui/notices.tsx';
import { linkTo } from '../ui/route.ts';
import { useLatest } from '../ui/use-latest.ts';

const STATES = {
  unsaved: 'Comparing your record with the server’s…',
  saved: 'The server has your whole record.',
  offline: 'The server cannot be reached. What you do meanwhile is sent when it can.',
};

export function KeyCard(): JSX.Element {
  const [link, setLink] = useState<string>();
  const { value: state = 'unsaved' } = useLatest(() => syncState, []);
  const show = (): unknown => awaitName().then(() => setLink(linkTo('player', playerKey(), playerName())));
  return (
    <section class="card">
      <h2>On another device</h2>
      <p>
        Open your secret link there. It brings your name, and from then on both devices share one record. Keep a copy of
        the link too: a key that is lost cannot be made again.
      </p>
      {link ? (
        <CopyLink label="Your secret link; whoever has it can play as you" hash={link} />
      ) : (
        <div class="buttons">
          <button type="button" onClick={show}>
            Show my secret link
          </button>
        </div>
      )}
      {state instanceof Error ? (
        <Problem error={new Error(`your record is kept here, but the server may lack some of it: ${state.message}`)} />
      ) : (
        <p class="muted">{STATES[state]}</p>
      )}
    </section>
  );
}
