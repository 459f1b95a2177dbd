import { Connection, type HostLink } from '@squarena/client';
import { siteAddress } from '../ui/route.ts';

/** A socket that waits for its server for as long as the page is open. */
export function openLink(): HostLink {
  return new Connection(siteAddress(), { patienceSeconds: Infinity, waitForServer: true });
}
