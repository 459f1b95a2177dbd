// What this browser's player has done. It is kept under one versioned key, whose fields may be added to but not changed.
import { BUDGET_LEVELS, type DailyResult, type DailyTry, type SharedProgress } from '@squarena/client';
import { mergeProgress } from '@squarena/host';
import { addDays, findLevel, LEVELS, type Level } from '@squarena/levels';
import { Subject } from 'rxjs';
import { currentDay } from './day.ts';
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

/** Emits after each change to the part that other devices share. */
export const progressChanges = new Subject<void>();

export function readProgress(): Progress {
  const stored = recall<Partial<Progress>>(KEY) ?? {};
  // Releases kept each budget that was won under a key of its own.
  const won = BUDGET_LEVELS.filter((budget) => recall(`won:${budget}`) === true);
  const budgets = Object.fromEntries(won.map((budget) => [budget, true] as const));
  return { open: [], ...stored, ...mergeProgress(stored, { budgets }) };
}

function change(make: (progress: Progress) => Partial<Progress>): void {
  const progress = readProgress();
  remember(KEY, { ...progress, ...make(progress) });
}

/** Merges `part` into this browser's progress. */
export function addProgress(part: Partial<SharedProgress>): void {
  change((progress) => mergeProgress(progress, part));
  progressChanges.next();
}

export function noteStars(level: string, count: number): void {
  addProgress({ stars: { [level]: count } });
}

/** Call it when the player is shown any of a level's answer. For the rest of the day, that level is practice. */
export function noteHelp(level: string): void {
  addProgress({ helped: { [level]: currentDay() } });
}

/** Whether a level has a star left that cannot be won today, because the player has seen some of its answer. */
export function isStarWithheld(progress: Progress, level: string): boolean {
  // A later day comes from a wrong clock, and must not hold the star back until then.
  return progress.helped[level] === currentDay() && hasStarLeft(progress, level);
}

export function hasStarLeft({ stars }: Progress, level: string): boolean {
  return (stars[level] ?? 0) < findLevel(level).awards.length;
}

export function noteBudgetWon(budget: number): void {
  addProgress({ budgets: { [budget]: true } });
}

export function noteDailyTry(day: string, gameId: string): void {
  if (readProgress().days[day]) return;
  const tried: DailyTry = { gameId, isOnTime: day === currentDay(), startedAt: Date.now() };
  // A try from another device may replace this one in the progress, and then never end.
  remember(`try:${gameId}`, tried);
  addProgress({ days: { [day]: tried } });
}

export function noteDailyResult(day: string, gameId: string, result: DailyResult): void {
  const counted = readProgress().days[day];
  const tried = counted?.gameId === gameId ? counted : recall<DailyTry>(`try:${gameId}`);
  if (tried) addProgress({ days: { [day]: { ...tried, result } } });
}

/** The player has come to the end of a mode's game of that day. */
export function notePlayed(mode: string, day: string): void {
  addProgress({ played: { [mode]: day } });
}

export function hasPlayedToday({ played, days }: Progress, mode: string): boolean {
  const day = currentDay();
  return (played[mode] ?? '') >= day || (mode === 'daily' && days[day]?.result !== undefined);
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
  return {
    won: sum(({ id, awards }) => Math.min(stars[id] ?? 0, awards.length)),
    most: sum(({ awards }) => awards.length),
  };
}

/** Days in a row on which the day's board was played to an end. Today cannot break it yet. */
export function countStreak({ days }: Progress, day = currentDay()): number {
  const counts = (back: number): boolean => {
    const { isOnTime = false, result } = days[addDays(day, -back)] ?? {};
    return isOnTime && result !== undefined;
  };
  let back = 1;
  while (counts(back)) back++;
  return back - (counts(0) ? 0 : 1);
}
