import { type Answers, newSecret, ProtocolError, type StreamInfo } from '@squarena/client';
import { quote } from '@squarena/core';
import { interval, type Observable, type Subscription, timer } from 'rxjs';
import type { Peers } from '../sockets/peers.ts';
import type { Streams } from './streams.ts';

type Page = Answers['stream:watch'];

/** Each server sends its list of named streams to the others every `intervalMs`. A list expires after `lifetimeMs`. */
const LISTING = { intervalMs: 500, lifetimeMs: 3000 };
const REMOTE_POLL_MS = 200;

/** The named streams of all servers. A stream lives on the server of its connection, and the others ask that one. */
export class StreamDirectory {
  private readonly remote = new Map<string, { streams: readonly StreamInfo[]; at: number }>();
  private readonly listings: Subscription;

  constructor(
    private readonly local: Streams,
    private readonly peers: Peers,
  ) {
    const server = newSecret();
    peers.on('streams', (listing: { server: string; streams: StreamInfo[] }) =>
      this.remote.set(listing.server, { streams: listing.streams, at: Date.now() }),
    );
    peers.on('stream:read', ({ name, from }: { name: string; from: number }, answer) =>
      answer(local.findNamed(name)?.read(from) ?? null),
    );
    this.listings = interval(LISTING.intervalMs).subscribe(() => {
      const streams = local.list();
      if (streams.length > 0) peers.tell('streams', { server, streams });
    });
  }

  /** A name that is on two servers is shown once, as the running stream. */
  list(): StreamInfo[] {
    const all = [...this.local.list(), ...this.listRemote()];
    return all.filter(
      (info) =>
        info ===
        (all.find(({ name, ended }) => name === info.name && !ended) ?? all.find(({ name }) => name === info.name)),
    );
  }

  checkFree(name: string | undefined): void {
    if (this.list().some((info) => info.name === name && !info.ended))
      throw new ProtocolError('name-taken', `a stream called ${quote(name!)} is running`);
  }

  async read(name: string, from: number): Promise<Page> {
    const own = this.local.findNamed(name)?.read(from);
    if (own && !(own.info.ended && this.listRemote().some((info) => info.name === name && !info.ended))) return own;
    const pages = (await this.peers.ask<Page | null>('stream:read', { name, from })).filter((page) => page !== null);
    const page = pages.find(({ info }) => !info.ended) ?? pages[0] ?? own;
    if (page) return page;
    throw new ProtocolError('unknown-stream', `there is no stream called ${quote(name)}`);
  }

  /** Emits when it is worth reading a running stream again. */
  changes(name: string): Observable<unknown> {
    const own = this.local.findNamed(name);
    return own && !own.info.ended ? own.changes : timer(REMOTE_POLL_MS);
  }

  close(): void {
    this.listings.unsubscribe();
  }

  private listRemote(): StreamInfo[] {
    for (const [server, { at }] of this.remote) if (Date.now() - at > LISTING.lifetimeMs) this.remote.delete(server);
    return [...this.remote.values()].flatMap(({ streams }) => streams);
  }
}
