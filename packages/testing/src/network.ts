import { once } from 'node:events';
import { createServer as createHttpServer, request } from 'node:http';
import { createConnection, createServer } from 'node:net';
import { onTestFinished } from 'vitest';

export function closedAfterTest(thing) {
  onTestFinished(async () => void (await thing.close()));
  return thing;
}

/** Starts a TCP or HTTP server on loopback for the length of a test, and gives its address. */
export async function listen(server) {
  const sockets = [];
  server.on('connection', (socket) => sockets.push(socket));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  return `http://127.0.0.1:${server.address().port}`;
}

function joinTo(url, near) {
  const far = createConnection(new URL(url).port, '127.0.0.1');
  for (const socket of [near, far]) socket.on('error', () => {});
  near.pipe(far, { end: false });
  far.pipe(near);
  return far;
}

/** A TCP relay that can misbehave as a network does. */
export async function relayTo(url) {
  const pairs = [];
  onTestFinished(() => pairs.map(({ far }) => far.destroy()));
  return {
    url: await listen(createServer((near) => pairs.push({ near, far: joinTo(url, near) }))),
    /** Answers stop coming, and pile up at the server. */
    stall: () => pairs.map(({ far, near }) => far.unpipe(near).pause()),
    resume: () => pairs.map(({ far, near }) => far.pipe(near)),
    /** Both ends see the connection drop. */
    drop: () => pairs.map(({ near, far }) => [near.destroy(), far.destroy()]),
    /** The client sees its connection drop, and the server sees nothing. */
    dropSilently: () => pairs.map(({ near }) => near.destroy()),
  };
}

/** A reverse proxy that shows a server under `prefix`, such as /a/b/, and nothing anywhere else. */
export async function proxyTo(url, prefix) {
  const innerPath = (path) => (path.startsWith(prefix) ? path.slice(prefix.length - 1) : null);
  const proxy = createHttpServer((outer, response) => {
    const path = innerPath(outer.url);
    if (path === null) return response.writeHead(404).end();
    const forward = (inner) => inner.pipe(response.writeHead(inner.statusCode, inner.headers));
    return request(`${url}${path}`, { headers: outer.headers }, forward).end();
  });
  proxy.on('upgrade', (outer, socket) => {
    const path = innerPath(outer.url);
    if (path === null) return socket.destroy();
    const far = joinTo(url, socket);
    socket.once('close', () => far.destroy());
    const headers = Object.entries(outer.headers).map(([name, value]) => `${name}: ${value}`);
    return far.write([`GET ${path} HTTP/1.1`, ...headers, '', ''].join('\r\n'));
  });
  return `${await listen(proxy)}${prefix}`;
}
