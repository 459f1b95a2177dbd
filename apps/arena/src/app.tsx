import type { JSX } from 'preact';
import { useEffect, useErrorBoundary } from 'preact/hooks';
import { ConnectionBanner } from './host/connection-notices.tsx';
import { PAGES, type Page } from './pages.ts';
import { syncNews } from './player/sync.ts';
import { MuteButton } from './ui/buttons.tsx';
import { PageNotice } from './ui/notices.tsx';
import { linkTo, useRoute } from './ui/route.ts';
import { useLatest } from './ui/use-latest.ts';

const NOT_FOUND: Page = {
  title: 'Not found',
  load: () => Promise.reject(new Error('there is no page at this address')),
};

export function App(): JSX.Element {
  const { path, visit } = useRoute();
  const [name = '', ...parts] = path;
  const page = PAGES.get(name) ?? NOT_FOUND;
  // Pages read the progress and the day as they are drawn, so they are drawn again when the server has changed either.
  useLatest(() => syncNews, []);
  useEffect(() => {
    document.title = `${page.title} · Squarena`;
  }, [page]);
  const listed = [...PAGES].filter(([, entry]) => entry.menu);
  const menu = listed.filter(([, entry], at) => entry.menu !== listed[at - 1]?.[1].menu);
  const tabs = listed.filter(([, entry]) => entry.menu === page.menu);

  return (
    <>
      <header class="masthead">
        <a class="brand" href="#/">
          <img src="icon.svg" alt="" width="24" height="24" />
          Squarena
        </a>
        <nav aria-label="Pages">
          {menu.map(([key, entry]) => (
            <a key={key} href={linkTo(key)} aria-current={entry.menu === page.menu ? 'true' : undefined}>
              {entry.menu}
            </a>
          ))}
        </nav>
        <MuteButton />
        <ConnectionBanner path={path} />
      </header>
      {tabs.length > 1 && (
        <nav class="tabs section" aria-label={page.menu}>
          {tabs.map(([key, { title }]) => (
            <a key={key} href={linkTo(key)} aria-current={key === name ? 'page' : undefined}>
              {title}
            </a>
          ))}
        </nav>
      )}
      <LoadedPage key={name === 'leaderboards' ? name : visit} page={page} parts={parts} />
    </>
  );
}

/** A page that fails says so, and the menu goes on working. */
function LoadedPage({ page, parts }: { page: Page; parts: readonly string[] }): JSX.Element {
  const [failure] = useErrorBoundary(console.error);
  const { value: View, error } = useLatest(page.load, []);
  if (failure) return <PageNotice title="This page failed" error={failure} />;
  return View ? <View parts={parts} /> : <PageNotice title={page.title} error={error} />;
}
