import type { JSX } from 'preact';
import { hasServer } from '../host/link.ts';
import { useLatest } from '../ui/use-latest.ts';
import { saving } from './saving.ts';

const STATES = {
  'under way': 'This browser is saving the games, so that they play without a network.',
  done: 'This browser has saved the games. You can start any game against the computer without a network.',
  failed: 'The games could not be saved for offline play. This browser tries again at your next visit.',
  impossible:
    'The games cannot be saved for offline play here. That takes a site on https, and a browser that allows it.',
};

export function OfflineCard(): JSX.Element {
  const { value: state = saving.value } = useLatest(() => saving, []);
  return (
    <section class="card">
      <h2>Offline</h2>
      <p>{STATES[state]}</p>
      {state === 'done' && (
        <p class="muted">
          {hasServer && 'A game that you start offline counts for your record, but for no leaderboard. '}
          To have Squarena as an app, look for “Install” or “Add to Home Screen” in your browser’s menu.
        </p>
      )}
    </section>
  );
}
