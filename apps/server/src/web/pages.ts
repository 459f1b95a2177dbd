import { type RequestListener, type ServerResponse, STATUS_CODES } from 'node:http';
import { PROTOCOL_VERSION } from '@squarena/client';
import type { Registry } from 'prom-client';
import serveStatic from 'serve-static';
import { PAGE_POLICY } from './policy.ts';

const HEADERS = {
  'Content-Security-Policy': `${PAGE_POLICY}; frame-ancestors 'none'`,
  'X-Content-Type-Options': 'nosniff',
  'Referrer-Policy': 'same-origin',
};

const WORKER_SCRIPT = /^\/assets\/[\w-]+\.worker-[\w-]+\.js$/;
const WORKER_POLICY = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";

export interface Reports {
  /** Rejects when the server cannot do its work. */
  checkHealth(): Promise<object>;
  readonly metrics: Registry;
}

/**
 * Serves the arena's files, `/health` and `/metrics`. A failure becomes an error response, and never ends the process.
 */
export function servePages(arenaFolder: string, { checkHealth, metrics }: Reports): RequestListener {
  const files = serveStatic(arenaFolder, { fallthrough: false, redirect: false, setHeaders: keepAssets });
  return async (request, response) => {
    const answer = (status: number, type: string, body: string): void => {
      if (response.headersSent) response.destroy();
      else
        response
          .writeHead(status, { ...HEADERS, 'Content-Type': type, 'Content-Length': Buffer.byteLength(body) })
          .end(body);
    };
    const fail = ({ status = 500 }: { status?: number } = { status: 404 }): void =>
      answer(status, 'text/plain', `${STATUS_CODES[status]}\n`);
    const path = request.url?.split('?')[0];
    if (path === '/health') {
      const [status, facts] = await checkHealth().then(
        (found) => [200, { status: 'ok', protocol: PROTOCOL_VERSION, ...found }] as const,
        () => [503, { status: 'failing' }] as const,
      );
      answer(status, 'application/json', JSON.stringify(facts));
    } else if (path === '/metrics') {
      await metrics.metrics().then((text) => answer(200, metrics.contentType, text), fail);
    } else {
      for (const [name, value] of Object.entries(HEADERS)) response.setHeader(name, value);
      // A worker has its own policy. Only workers may compile WebAssembly, which the HiGHS solver needs.
      if (WORKER_SCRIPT.test(path ?? '')) response.setHeader('Content-Security-Policy', WORKER_POLICY);
      try {
        files(request, response, fail);
      } catch {
        fail({ status: 400 });
      }
    }
  };
}

/** An asset's name changes with its content. Browsers ask again for every other file, and so find each update. */
function keepAssets(response: ServerResponse): void {
  if (response.req.url?.startsWith('/assets/'))
    response.setHeader('Cache-Control', 'public, max-age=31536000, immutable');
}
