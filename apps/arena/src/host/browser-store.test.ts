import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { describeStoreContract } from '@squarena/host/testing';
import { listen } from '@squarena/testing';
import { describeInBrowser } from '@squarena/testing/browser';
import { buildSync } from 'esbuild';

const METHODS = [
  'read',
  'append',
  'countOpen',
  'listLive',
  'listIdle',
  'listFinished',
  'standings',
  'listDue',
  'claim',
  'countScores',
  'dailySeed',
];

describeInBrowser('in Chromium', (open) => {
  const entryPoints = [fileURLToPath(new URL('browser-store.ts', import.meta.url))];
  const [{ text }] = buildSync({ entryPoints, bundle: true, globalName: 'module', write: false }).outputFiles;

  /** The store of a page, as if it were here. */
  async function openStore(page) {
    await page.addScriptTag({ content: `${text}; var opened = module.BrowserStore.open();` });
    const call = (method, values) =>
      page.evaluate(async ([name, given]) => (await opened)[name](...given), [method, values]);
    return Object.fromEntries(METHODS.map((method) => [method, (...values) => call(method, values)]));
  }

  describeStoreContract('IndexedDB, from two tabs,', async () => {
    const url = await listen(createServer((_, response) => response.setHeader('Content-Type', 'text/html').end('<p>')));
    const page = await open(url);
    const otherTab = await page.context().newPage();
    await otherTab.goto(url);
    return Promise.all([page, otherTab].map(openStore));
  });
});
