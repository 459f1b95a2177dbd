import { Connection } from '@squarena/client';

/** The page's one socket. It waits for its server for as long as the page is open. */
export const connection = new Connection(location.origin, { patienceSeconds: Infinity, waitForServer: true });
