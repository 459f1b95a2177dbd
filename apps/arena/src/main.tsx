import { type JSX, render } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { PlayPage } from './pages/play.tsx';
import { WatchPage } from './pages/watch.tsx';
import './style.css';

function App(): JSX.Element {
  const [hash, setHash] = useState(location.hash);
  useEffect(() => addEventListener('hashchange', () => setHash(location.hash)), []);
  const isWatching = hash === '#/watch';
  return (
    <>
      <header class="masthead">
        <a class="brand" href="#/">
          <img src="/icon.svg" alt="" width="24" height="24" />
          Squarena
        </a>
        <nav>
          <a href="#/" aria-current={isWatching ? undefined : 'page'}>
            Play
          </a>
          <a href="#/watch" aria-current={isWatching ? 'page' : undefined}>
            Watch
          </a>
        </nav>
      </header>
      {isWatching ? <WatchPage /> : <PlayPage />}
    </>
  );
}

render(<App />, document.body);
