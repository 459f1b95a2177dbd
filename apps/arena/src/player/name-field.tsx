import { LIMITS } from '@squarena/client';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { link } from '../host/link.ts';
import { Problem } from '../ui/notices.tsx';
import { playerKey, playerName, setPlayerName } from './memory.ts';

let claim: Promise<unknown> = Promise.resolve();

/** A click that starts a game also leaves the field, so the game has to wait until the name is settled. */
export function awaitName(): Promise<unknown> {
  return claim;
}

/** A name is kept once the host has given it to this player's key. */
export function NameField(): JSX.Element {
  const [error, setError] = useState<Error | null>(null);
  function change(name: string): void {
    setError(null);
    claim = (name === '' ? Promise.resolve() : link.request('name:claim', { name, key: playerKey() })).then(
      () => setPlayerName(name),
      setError,
    );
  }
  return (
    <>
      <label class="field">
        Your name
        <input
          defaultValue={playerName()}
          maxLength={LIMITS.nameLength}
          onChange={(event) => change(event.currentTarget.value.trim())}
        />
      </label>
      <Problem error={error} />
    </>
  );
}
