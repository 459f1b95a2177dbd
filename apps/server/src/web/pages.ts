import type { RequestListener } from 'node:http';
import { PROTOCOL_VERSION } from '@squarena/client';
import sirv from 'sirv';
import { PAGE_POLICY } from './policy.ts';

const HEADERS = {
  'Content-Security-Policy': `${PAGE_POLICY}; frame-ancestors 'none'`,
  'X-Content-Type-Options': 'nosniff',
  'Referrer-Policy': 'same-origin',
};

const WORKER_SCRIPT = /^\/assets\/[\w-]+\.worker-[\w-]+\.js$/;
const WORKER_POLICY = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";

/** The arena's files, and `/health`. `checkHealth` throws when the server cannot do its work. */
export function servePages(arenaFolder: string, checkHealth: () => Promise<object>): RequestListener {
  const files = sirv(arenaFolder, { etag: true, maxAge: 0 });
  return async (request, response) => {
    for (const [name, value] of Object.entries(HEADERS)) response.setHeader(name, value);
    // A worker has its own policy. Only these may compile WebAssembly, which the HiGHS solver is.
    if (WORKER_SCRIPT.test(request.url ?? '')) response.setHeader('Content-Security-Policy', WORKER_POLICY);
    if (request.url?.split('?')[0] !== '/health') {
      files(request, response);
      return;
    }
    response.setHeader('Content-Type', 'application/json');
    try {
      response.end(JSON.stringify({ status: 'ok', protocol: PROTOCOL_VERSION, ...(await checkHealth()) }));
    } catch {
      response.writeHead(503).end(JSON.stringify({ status: 'failing' }));
    }
  };
}
