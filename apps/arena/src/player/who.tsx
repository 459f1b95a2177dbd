import type { GameInfo, Participant } from '@squarena/client';
import { titleOfBuiltIn } from '@squarena/host';
import type { JSX } from 'preact';
import { isMadeUpName } from './memory.ts';

export function nameParticipant({ name, kind }: Participant): string {
  return kind === 'built-in' ? titleOfBuiltIn(name) : name;
}

export function Who({ who }: { who: Participant | null }): JSX.Element {
  if (!who) return <span class="who muted">an open seat</span>;
  return (
    <span class="who">
      <bdi>{nameParticipant(who)}</bdi>{' '}
      {who.kind !== 'person' && <span class={`tag ${who.kind}`}>{who.kind === 'bot' ? 'bot' : 'computer'}</span>}{' '}
      {who.guest && !isMadeUpName(who.name) && <span class="tag">guest</span>}
    </span>
  );
}

export function Players({ info }: { info: GameInfo }): JSX.Element {
  return (
    <span class="opponents">
      <Who who={info.placer} />
      {info.mode !== 'survival' && (
        <>
          {' '}
          <span class="muted">against</span> <Who who={info.offerer} />
        </>
      )}
    </span>
  );
}
