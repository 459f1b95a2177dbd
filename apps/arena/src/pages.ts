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

const ROWS: readonly [name: string, title: string, menu: string | undefined, load: Page['load']][] = [
  ['', 'Play', undefined, async () => HomePage],
  ['levels', 'Levels', 'Levels', async () => (await import('./levels/levels-page.tsx')).LevelsPage],
  ['daily', 'Daily board', 'Daily', async () => (await import('./daily/daily-page.tsx')).DailyPage],
  ['puzzles', 'Puzzles', 'Puzzles', async () => (await import('./puzzles/puzzle-page.tsx')).PuzzlePage],
  ['streak', 'Streak', undefined, async () => (await import('./puzzles/streak-page.tsx')).StreakPage],
  ['analysis', 'Analysis board', undefined, async () => (await import('./analysis/analysis-page.tsx')).AnalysisPage],
  ['position', 'A position', undefined, async () => (await import('./analysis/position-page.tsx')).PositionPage],
  ['papers', 'The paper’s games', 'More', async () => (await import('./papers/papers-page.tsx')).PapersPage],
  ['lobby', 'Lobby', 'Lobby', async () => (await import('./lobby/lobby-page.tsx')).LobbyPage],
  [
    'leaderboards',
    'Leaderboards',
    'Lobby',
    async () => (await import('./leaderboards/leaderboards-page.tsx')).LeaderboardsPage,
  ],
  ['record', 'Your record', 'You', async () => (await import('./record/record-page.tsx')).RecordPage],
  ['player', 'Your record', undefined, async () => (await import('./record/player-page.tsx')).PlayerPage],
  ['race', 'Race', 'Research', async () => (await import('./race/race-page.tsx')).RacePage],
  ['inside', 'Inside', 'Research', async () => (await import('./race/inside-page.tsx')).InsidePage],
  ['benchmark', 'Benchmark', 'Research', async () => (await import('./benchmark/benchmark-page.tsx')).BenchmarkPage],
  ['classics', 'Classics', 'Research', async () => (await import('./classics/classics-page.tsx')).ClassicsPage],
  ['import', 'Import', 'Research', async () => (await import('./replay/import-page.tsx')).ImportPage],
  ['game', 'Game', undefined, async () => (await import('./game/game-page.tsx')).GamePage],
  ['level', 'Level', undefined, async () => (await import('./game/game-page.tsx')).LevelPage],
  ['join', 'Join', undefined, async () => (await import('./game/game-page.tsx')).JoinPage],
  ['stream', 'Stream', undefined, async () => (await import('./lobby/stream-page.tsx')).StreamPage],
];

export const PAGES = new Map<string, Page>(ROWS.map(([name, title, menu, load]) => [name, { title, menu, load }]));
