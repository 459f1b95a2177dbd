// The page's side of the service worker, which saves the site for offline play.
import { BehaviorSubject } from 'rxjs';

/** The first page, and the first game that it leads to, get the network before the saving does. */
const HEAD_START_MS = 2000;

export const saving = new BehaviorSubject<'under way' | 'done' | 'failed' | 'impossible'>('under way');

export function saveSiteLater(): void {
  // Browsers offer service workers only to https and to this machine. Vite's development server has none.
  if (!('serviceWorker' in navigator) || import.meta.env.DEV) {
    saving.next('impossible');
    return;
  }
  navigator.serviceWorker.ready.then(({ active }) => {
    saving.next('done');
    // This tells the worker which version the page runs, so that it can delete the versions that no page needs.
    active!.postMessage(document.querySelector<HTMLScriptElement>('script[type="module"]')!.src);
  });
  const save = (): unknown => register().catch(noteFailure);
  setTimeout(save, HEAD_START_MS);
  addEventListener('online', save);
}

async function register(): Promise<void> {
  const { installing } = await navigator.serviceWorker.register('service-worker.js');
  installing?.addEventListener('statechange', () => installing.state === 'redundant' && noteFailure());
}

/** An update that fails leaves the saved version as it is. */
function noteFailure(): void {
  if (saving.value !== 'done') saving.next('failed');
}
