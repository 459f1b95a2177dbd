// The UTC day that counts for the daily games. A server's clock goes before the device's, which anyone can set.
import { today } from '@squarena/levels';
import { recall, remember } from './storage.ts';

const KEY = 'server-day';

/** The server's time less `performance.now()`, which setting the device's clock does not move. */
let serverOffset: number | undefined;

/** Without a server it is the device's day, but never before the last day that the server gave. */
export function currentDay(): string {
  if (serverOffset !== undefined) return new Date(serverOffset + performance.now()).toISOString().slice(0, 10);
  return [today(), recall<string>(KEY) ?? ''].sort()[1]!;
}

export function noteServerTime(now: number): void {
  serverOffset = now - performance.now();
  remember(KEY, currentDay());
}

/** `performance.now()` may stand still while the device sleeps, so it is followed only while the server can correct it. */
export function forgetServerTime(): void {
  if (serverOffset !== undefined) remember(KEY, currentDay());
  serverOffset = undefined;
}
