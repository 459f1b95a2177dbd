import type { StreamInfo } from '@squarena/client';
import type { JSX } from 'preact';

export function StreamTag({ info: { ended, ownerless } }: { info: StreamInfo }): JSX.Element {
  return <span class="tag">{ended ? 'ended' : ownerless ? 'waiting for its sender' : 'live'}</span>;
}
