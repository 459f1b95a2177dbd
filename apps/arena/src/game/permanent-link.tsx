import type { JSX } from 'preact';
import { hasServer } from '../host/link.ts';
import { CopyLink } from '../ui/copy-link.tsx';
import { linkTo } from '../ui/route.ts';

export function PermanentLink({ gameId }: { gameId: string }): JSX.Element {
  return (
    <CopyLink label={hasServer ? 'Permanent link' : 'Permanent link, for this browser'} hash={linkTo('game', gameId)} />
  );
}
