import type { Random } from '@squarena/core';

/** Equal sides in a row. Bad sequences are mostly a few of these, so the search works on runs. */
export interface Run {
  readonly count: number;
  readonly side: number;
}

export interface SideRange {
  readonly least: number;
  readonly most: number;
}

export const JUST_OVER = 1 + 1e-7;
const MOST_RUNS = 14;

export function sidesOf(runs: readonly Run[]): number[] {
  return runs.flatMap(({ count, side }) => Array<number>(count).fill(side));
}

export function runsOf(sides: readonly number[]): Run[] {
  const runs: { count: number; side: number }[] = [];
  for (const side of sides) {
    if (runs.at(-1)?.side === side) runs.at(-1)!.count++;
    else runs.push({ count: 1, side });
  }
  return runs;
}

export function randomRuns(random: Random, range: SideRange): Run[] {
  if (random() < 0.3) return Array.from({ length: 1 + Math.floor(random() * 6) }, () => randomRun(random, range));
  // Nearly equal squares with a few small ones among them tend to lead a heuristic away from the walls.
  const usual = 1 / (3 + 3 * random());
  return Array.from({ length: 4 + Math.floor(random() * 4) }, () => ({
    count: 1,
    side: clamp(usual * (random() < 0.2 ? 0.3 * random() : 0.85 + 0.15 * random()), range),
  }));
}

/** A neighbour of `runs`, which must not be empty. */
export function mutated(runs: readonly Run[], random: Random, range: SideRange): Run[] {
  const at = Math.floor(random() * runs.length);
  const other = Math.floor(random() * (runs.length + 1));
  const { count, side } = runs[at]!;
  const withSide = (next: number): Run[] => runs.with(at, { count, side: clamp(next, range) });
  const step = (): number => Math.exp((random() - 0.5) * 10 ** (-2.5 * random()));
  const choice = random();
  if (choice < 0.35) return withSide(side * step());
  if (choice < 0.43) return withSide(justOverUnitFraction(side * step()));
  if (choice < 0.5) {
    const factor = step();
    return runs.map((run) => ({ count: run.count, side: clamp(run.side * factor, range) }));
  }
  if (choice < 0.65) {
    const change = Math.ceil(random() ** 2 * count) * (random() < 0.5 ? -1 : 1);
    return runs.with(at, { count: Math.max(1, count + change), side });
  }
  if (choice < 0.73) return runs.toSpliced(at, 1).toSpliced(other, 0, runs[at]!);
  if (runs.length >= MOST_RUNS || (choice < 0.83 && runs.length > 1)) return runs.toSpliced(at, 1);
  if (choice < 0.93) return runs.toSpliced(other, 0, randomRun(random, range));
  return runs.toSpliced(at + 1, 0, { count: 1, side: clamp(side * step(), range) });
}

function randomRun(random: Random, range: SideRange): Run {
  const drawn = range.least * (range.most / range.least) ** random();
  const choice = random();
  const justOverPower = 2 ** Math.floor(Math.log2(drawn)) * JUST_OVER;
  const side = clamp(choice < 0.25 ? justOverPower : choice < 0.5 ? justOverUnitFraction(drawn) : drawn, range);
  return { count: random() < 0.5 ? 1 : Math.ceil((0.3 * random() ** 3) / (side * side)) || 1, side };
}

/** Size classes tend to end at unit fractions, and are emptiest just over them. */
function justOverUnitFraction(side: number): number {
  return JUST_OVER / Math.ceil(1 / side);
}

function clamp(side: number, { least, most }: SideRange): number {
  return Math.min(most, Math.max(least, side));
}
