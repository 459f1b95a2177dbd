import type { IncomingMessage } from 'node:http';

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[?::1\]?)$/i;

/**
 * Decides who may open a socket. Scripts send no origin, and may. A page must come from this server or from `origins`.
 * On loopback the page's host name must be a loopback one too, or any site could point its own name at 127.0.0.1.
 */
export function originCheck(host: string, origins: readonly string[]): (request: IncomingMessage) => boolean {
  return ({ headers }) => {
    // A page's same-origin polling requests have no Origin header, but their Referer names the page.
    const origin = headers.origin ?? headers.referer;
    if (origin === undefined) return true;
    if (!URL.canParse(origin)) return false;
    const page = new URL(origin);
    if (origins.includes(page.origin)) return true;
    return page.host === headers.host && (!LOOPBACK.test(host) || LOOPBACK.test(page.hostname));
  };
}
