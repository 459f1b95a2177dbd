import type { ComponentType } from 'preact';
import { HomePage } from './home/home-page.tsx';

/** `parts` is the rest of the address, after the page's name. */
export type PageView = ComponentType<{ parts: readonly string[] }>;

export interface Page {
  readonly title: string;
  /** The entry of the menu that it is under. Pages that share one get a row of tabs. */
  readonly menu?: string;
  /** A page's code is fetched when it is first opened. */
  load(): Promise<PageView>;
}

const games = (): Promise<typeof import('./game/game-page.tsx')> => import('./game/game-page.tsx');

export const PAGES = new Map<string, Page>([
  ['', { title: 'Play', load: async () => HomePage }],
  [
    'levels',
    { title: 'Levels', menu: 'Levels', load: async () => (await import('./levels/levels-page.tsx')).LevelsPage },
  ],
  [
    'daily',
    { title: 'Daily board', menu: 'Daily', load: async () => (await import('./daily/daily-page.tsx')).DailyPage },
  ],
  [
    'papers',
    {
      title: 'The paper’s games',
      menu: 'More games',
      load: async () => (await import('./papers/papers-page.tsx')).PapersPage,
    },
  ],
  ['lobby', { title: 'Lobby', menu: 'Lobby', load: async () => (await import('./lobby/lobby-page.tsx')).LobbyPage }],
  [
    'leaderboards',
    {
      title: 'Leaderboards',
      menu: 'Lobby',
      load: async () => (await import('./leaderboards/leaderboards-page.tsx')).LeaderboardsPage,
    },
  ],
  [
    'player',
    { title: 'Your name', menu: 'Lobby', load: async () => (await import('./player/player-page.tsx')).PlayerPage },
  ],
  ['race', { title: 'Race', menu: 'Research', load: async () => (await import('./race/race-page.tsx')).RacePage }],
  [
    'inside',
    { title: 'Inside', menu: 'Research', load: async () => (await import('./race/inside-page.tsx')).InsidePage },
  ],
  [
    'benchmark',
    {
      title: 'Benchmark',
      menu: 'Research',
      load: async () => (await import('./benchmark/benchmark-page.tsx')).BenchmarkPage,
    },
  ],
  [
    'classics',
    {
      title: 'Classics',
      menu: 'Research',
      load: async () => (await import('./classics/classics-page.tsx')).ClassicsPage,
    },
  ],
  [
    'import',
    { title: 'Import', menu: 'Research', load: async () => (await import('./replay/import-page.tsx')).ImportPage },
  ],
  ['game', { title: 'Game', load: async () => (await games()).GamePage }],
  ['level', { title: 'Level', load: async () => (await games()).LevelPage }],
  ['join', { title: 'Join', load: async () => (await games()).JoinPage }],
  ['stream', { title: 'Stream', load: async () => (await import('./lobby/stream-page.tsx')).StreamPage }],
]);
