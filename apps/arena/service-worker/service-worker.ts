// Saves the site for offline play. Each version has a cache of its own, which stays for as long as a page may run that
// version. So an update takes nothing from an open page, and never has to reload it. Workbox's precache is not used,
// because it deletes the old files as the new worker takes over.
declare const self: ServiceWorkerGlobalScope;
/** The build fills this in. `entry` is the page's script, whose name changes with any other. */
declare const SITE: { readonly version: string; readonly entry: string; readonly files: readonly string[] };

const PAGE = 'index.html';
/** A page that the network has not brought by then is taken from the cache. */
const PATIENCE_MS = 3000;

const { scope } = self.registration;
/** Several sites under one origin share its caches. */
const FAMILY = `squarena ${scope} `;
const CACHE = `${FAMILY}${SITE.version}`;

self.addEventListener('install', (event) => event.waitUntil(saveSite().then(() => self.skipWaiting())));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
self.addEventListener('message', (event) => event.waitUntil(deleteOtherVersions(event.data)));
self.addEventListener('fetch', (event) => {
  const { method, mode, url } = event.request;
  if (method !== 'GET' || !url.startsWith(scope)) return;
  const [path = ''] = url.slice(scope.length).split(/[?#]/);
  if (mode === 'navigate' && (path === '' || path === PAGE)) event.respondWith(loadPage(event.request));
  else if (path.startsWith('assets/')) event.respondWith(loadFile(event.request));
  else if (SITE.files.includes(path)) event.respondWith(loadFile(event.request, CACHE));
});

/** One file at a time, to leave the network to the page. After a failure, the next try goes on where this one stopped. */
async function saveSite(): Promise<void> {
  const cache = await caches.open(CACHE);
  for (const file of SITE.files)
    if (!(await cache.match(file, { ignoreVary: true })))
      await cache.add(
        new Request(file, { priority: 'low', cache: file.startsWith('assets/') ? 'default' : 'no-cache' }),
      );
  const response = await fetch(PAGE, { cache: 'no-cache' });
  const page = await response.text();
  if (!page.includes(SITE.entry)) throw new Error('the site changed while it was being saved');
  // A new response, because a browser refuses to show one that has followed a redirect.
  await cache.put(PAGE, new Response(page, { headers: response.headers }));
}

/** The network goes first, so that each visit gets the latest version. */
async function loadPage(request: Request): Promise<Response> {
  const saved = await caches.match(PAGE, { cacheName: CACHE, ignoreVary: true });
  // The browser's own cache could hold the page of a version that is not saved yet.
  const fetched = fetch(request, { cache: 'no-cache' });
  if (!saved) return fetched;
  const late = new Promise<Response>((resolve) => setTimeout(resolve, PATIENCE_MS, saved));
  // A proxy whose server is down answers with a status from 500 up.
  return Promise.race([fetched.then((response) => (response.status < 500 ? response : saved)), late]).catch(
    () => saved,
  );
}

/** An asset's name changes with its content, so it may come from any version's cache. */
async function loadFile(request: Request, cacheName?: string): Promise<Response> {
  return (await caches.match(request, { cacheName, ignoreVary: true })) ?? fetch(request);
}

/** `entry` is the script of the page that asks. Nothing is deleted unless that page is alone, and runs this version. */
async function deleteOtherVersions(entry: unknown): Promise<void> {
  const names = await caches.keys();
  const pages = await self.clients.matchAll({ includeUncontrolled: true });
  const isAlone = pages.filter(({ url }) => url.startsWith(scope)).length === 1;
  const { installing, waiting } = self.registration;
  if (!isAlone || entry !== `${scope}${SITE.entry}` || installing || waiting) return;
  await Promise.all(
    names.filter((name) => name.startsWith(FAMILY) && name !== CACHE).map((name) => caches.delete(name)),
  );
}

export {};
