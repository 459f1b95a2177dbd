import type { ComponentType } from 'preact';
import { HomePage } from './home/home-page.tsx';

/** `parts` is the rest of the address, after the page's name. */
export type PageView = ComponentType<{ parts: readonly string[] }>;

export interface Page {
  readonly title: string;
  readonly isInMenu?: true;
  /** A page's code is fetched when it is first opened. */
  load(): Promise<PageView>;
}

export const PAGES = new Map<string, Page>([
  ['', { title: 'Play', isInMenu: true, load: async () => HomePage }],
  ['race', { title: 'Race', isInMenu: true, load: async () => (await import('./race/race-page.tsx')).RacePage }],
  [
    'inside',
    { title: 'Inside', isInMenu: true, load: async () => (await import('./race/inside-page.tsx')).InsidePage },
  ],
  [
    'benchmark',
    {
      title: 'Benchmark',
      isInMenu: true,
      load: async () => (await import('./benchmark/benchmark-page.tsx')).BenchmarkPage,
    },
  ],
  [
    'classics',
    {
      title: 'Classics',
      isInMenu: true,
      load: async () => (await import('./classics/classics-page.tsx')).ClassicsPage,
    },
  ],
  ['lobby', { title: 'Lobby', isInMenu: true, load: async () => (await import('./lobby/lobby-page.tsx')).LobbyPage }],
  [
    'leaderboards',
    {
      title: 'Leaderboards',
      isInMenu: true,
      load: async () => (await import('./leaderboards/leaderboards-page.tsx')).LeaderboardsPage,
    },
  ],
  ['game', { title: 'Game', load: async () => (await import('./game/game-page.tsx')).GamePage }],
  ['join', { title: 'Join', load: async () => (await import('./game/game-page.tsx')).JoinPage }],
  ['stream', { title: 'Stream', load: async () => (await import('./lobby/stream-page.tsx')).StreamPage }],
  ['import', { title: 'Open a packing', load: async () => (await import('./replay/import-page.tsx')).ImportPage }],
]);
