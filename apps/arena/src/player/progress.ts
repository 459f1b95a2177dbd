// What this browser's player has done. It is kept under one versioned key, whose fields may be added to but not changed.
import type { DailyResult, SharedProgress } from '@squarena/client';
import { mergeProgress } from '@squarena/host';
import { addDays, LEVELS, type Level, today } from '@squarena/levels';
import { recall, remember } from './storage.ts';

const KEY = 'progress/1';
const MOST_OPEN_GAMES = 12;

export interface OpenGame {
  readonly gameId: string;
  readonly title: string;
  readonly level?: string;
}

export interface Progress extends SharedProgress {
  /** The games under way, the latest first. They stay on this device, as the right to move in them does. */
  readonly open: readonly OpenGame[];
}

export function readProgress(): Progress {
  return { ...mergeProgress({}, {}), open: [], ...recall<Progress>(KEY) };
}

function change(make: (progress: Progress) => Partial<Progress>): void {
  const progress = readProgress();
  remember(KEY, { ...progress, ...make(progress) });
}

/** Merges `part` into this browser's progress. */
export function addProgress(part: Partial<SharedProgress>): void {
  change((progress) => mergeProgress(progress, part));
}

export function noteStars(level: string, count: number): void {
  addProgress({ stars: { [level]: count } });
}

export function noteDailyTry(day: string, gameId: string): void {
  change(({ days }) => ({ days: { [day]: { gameId, isOnTime: day === today() }, ...days } }));
}

export function noteDailyResult(day: string, gameId: string, result: DailyResult): void {
  change(({ days }) => (days[day]?.gameId === gameId ? { days: { ...days, [day]: { ...days[day], result } } } : {}));
}

export function noteOpen(game: OpenGame): void {
  noteClosed(game.gameId);
  change(({ open }) => ({ open: [game, ...open].slice(0, MOST_OPEN_GAMES) }));
}

export function noteClosed(id: string): void {
  change(({ open }) => ({ open: open.filter(({ gameId }) => gameId !== id) }));
}

/** The first level that is not passed, or else the first that still has a star to win. */
export function findNextLevel({ stars }: Progress): Level {
  const lacksStars = ({ id, awards }: Level): boolean => stars[id]! < awards.length;
  return LEVELS.find(({ id }) => stars[id] === undefined) ?? LEVELS.find(lacksStars) ?? LEVELS.at(-1)!;
}

export function countAllStars({ stars }: Progress, levels: readonly Level[] = LEVELS): { won: number; most: number } {
  const sum = (count: (level: Level) => number): number => levels.reduce((total, level) => total + count(level), 0);
  return { won: sum(({ id }) => stars[id] ?? 0), most: sum(({ awards }) => awards.length) };
}

/** Days in a row on which the day's board was played to an end. Today cannot break it yet. */
export function countStreak({ days }: Progress, day = today()): number {
  const counts = (back: number): boolean => {
    const { isOnTime = false, result } = days[addDays(day, -back)] ?? {};
    return isOnTime && result !== undefined;
  };
  let back = 1;
  while (counts(back)) back++;
  return back - (counts(0) ? 0 : 1);
}
