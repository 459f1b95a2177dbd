import type { IncomingMessage } from 'node:http';

/** Scripts send no origin. A page must have come from the host that it now talks to. */
export function isSameOrigin({ headers }: IncomingMessage): boolean {
  return (
    headers.origin === undefined || (URL.canParse(headers.origin) && new URL(headers.origin).host === headers.host)
  );
}
