// Keeps this browser's progress and the server's copy for its key the same.
import { MOST_PROGRESS_BYTES, type SharedProgress } from '@squarena/client';
import { findNews, mergeProgress } from '@squarena/host';
import { BehaviorSubject, debounceTime, filter, fromEvent, merge, Subject } from 'rxjs';
import { hasServer, isOnline, isUnreachable, link } from '../host/link.ts';
import { currentDay, forgetServerTime, noteServerTime } from './day.ts';
import { playerKey } from './memory.ts';
import { addProgress, progressChanges, readProgress } from './progress.ts';

/** Changes that come this close together are sent as one. */
const GATHER_MS = 100;
const RETRY_MS = 20_000;

/** Whether the server has all of this browser's progress, or why it does not. */
export const syncState = new BehaviorSubject<'unsaved' | 'saved' | 'offline' | Error>('unsaved');
/** Emits when the server has brought progress or another day, so that pages are out of date. */
export const syncNews = new Subject<void>();

/** What the server is known to have. */
let kept: { readonly key: string; readonly progress: SharedProgress } | undefined;
let lastExchange: Promise<void> = Promise.resolve();

export function startSyncing(): void {
  if (!hasServer) return;
  isOnline.subscribe((isUp) => isUp || forgetServerTime());
  const returns = fromEvent(document, 'visibilitychange').pipe(filter(() => !document.hidden));
  const retries = syncState.pipe(
    debounceTime(RETRY_MS),
    filter((state) => state instanceof Error),
  );
  merge(isOnline, returns, retries).subscribe(syncProgress);
  progressChanges.pipe(debounceTime(GATHER_MS)).subscribe(() => enqueue(sendNews));
}

/** Fetches what other devices have added, and sends what is new here. It never fails: `syncState` says how it went. */
export function syncProgress(): Promise<void> {
  return hasServer ? enqueue(() => fetchProgress().then(sendNews)) : Promise.resolve();
}

function enqueue(exchange: () => Promise<void>): Promise<void> {
  lastExchange = lastExchange.then(exchange).then(
    () => syncState.next('saved'),
    (error: Error) => syncState.next(isUnreachable(error) ? 'offline' : error),
  );
  return lastExchange;
}

async function fetchProgress(): Promise<NonNullable<typeof kept>> {
  const key = playerKey();
  const { progress, now } = await link.request('progress:read', { key });
  const [dayBefore, news] = [currentDay(), findNews(readProgress(), progress)];
  noteServerTime(now);
  if (news) addProgress(news);
  if (news || currentDay() !== dayBefore) syncNews.next();
  kept = { key, progress: mergeProgress(progress, {}) };
  return kept;
}

async function sendNews(): Promise<void> {
  const { key, progress } = kept?.key === playerKey() ? kept : await fetchProgress();
  const news = findNews(progress, readProgress());
  if (!news) return;
  // A message over the server's limit would cost the page its connection.
  if (JSON.stringify(news).length > MOST_PROGRESS_BYTES) throw new Error('it is larger than the server takes');
  syncState.next('unsaved');
  await link.request('progress:add', { key, progress: news });
  kept = { key, progress: mergeProgress(progress, news) };
}
