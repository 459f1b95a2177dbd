import { LIMITS } from '@squarena/client';
import type { JSX } from 'preact';
import { playerName, setPlayerName } from './memory.ts';

export function NameField(): JSX.Element {
  return (
    <label class="field">
      Your name
      <input
        defaultValue={playerName()}
        maxLength={LIMITS.nameLength}
        onInput={(event) => setPlayerName(event.currentTarget.value)}
      />
    </label>
  );
}
