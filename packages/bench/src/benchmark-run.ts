import {
  algorithmPlayer,
  type Container,
  documentOfGame,
  foldGame,
  type GameEvent,
  type GameSetup,
  type OnlineAlgorithm,
  type PackingDocument,
  type Placement,
  packSides,
  playGame,
  sequenceSource,
  sumAreas,
  verifyPacking,
} from '@squarena/core';
import { greedy, setUpDuel } from '@squarena/online';
import { lastValueFrom, type Observable, tap } from 'rxjs';
import { type BenchCase, type Measure, seedOfRun } from './cases.ts';
import { findWorstGridGame } from './grid-run.ts';
import type { RunResult } from './run-result.ts';

// Node and browsers both have `performance`, but TypeScript's ES library does not declare it.
declare const performance: { now(): number };

/** One entrant on one run of one case. */
export interface BenchmarkRun {
  readonly benchCase: BenchCase;
  readonly seed: number;
  readonly run: number;
}

export type Measures = Partial<Record<Measure, number>> & {
  /** In a grid case, the budget that perfect play survives. */
  readonly value?: number;
};

/**
 * Plays a run as refereed games, for an entrant that answers one offer at a time. `play` plays one game from its setup.
 */
export function playRun(
  { benchCase, seed, run }: BenchmarkRun,
  play: (setup: Omit<GameSetup, 'player'>) => Observable<GameEvent>,
): Promise<RunResult> {
  const { adversary, grid, sides, container } = benchCase;
  const playOne = (setup: Omit<GameSetup, 'player'>): Promise<RunResult> => timeGame(play(setup), container);
  const runSeed = seedOfRun(benchCase, seed, run);
  if (grid) return findWorstGridGame(grid, playOne);
  if (adversary !== undefined) return playOne(setUpDuel(adversary, { seed: runSeed }));
  return playOne({ game: 'survival', container, source: sequenceSource(sides!(runSeed)) });
}

/** Runs an online algorithm. If it throws or makes an illegal move, it forfeits the run. */
export async function runOnline(
  create: (container: Container) => OnlineAlgorithm,
  benchmarkRun: BenchmarkRun,
): Promise<RunResult> {
  const { benchCase, seed, run } = benchmarkRun;
  const { container } = benchCase;
  const sides = benchCase.sides && [...benchCase.sides(seedOfRun(benchCase, seed, run))];
  try {
    if (!sides)
      return await playRun(benchmarkRun, (setup) =>
        playGame({ ...setup, player: algorithmPlayer(withPlacementChecks(create(container))) }),
      );
    // The referee checks the placements afterwards, so that one interval on the clock times the algorithm alone.
    const start = performance.now();
    const placements = placeAll(withPlacementChecks(create(container)), sides);
    const seconds = (performance.now() - start) / 1000;
    let next = 0;
    return toRunResult(packSides({ place: () => placements[next++] ?? null }, container, sides), seconds, container);
  } catch (error) {
    return { packing: null, seconds: 0, forfeit: error instanceof Error ? error.message : String(error) };
  }
}

/** Runs a packer that gets the whole sequence at once. The packer is passed in, because it is in another package. */
export function runOffline(
  pack: (sides: number[]) => PackingDocument,
  { benchCase, seed, run }: BenchmarkRun,
): RunResult {
  const sides = [...benchCase.sides!(seedOfRun(benchCase, seed, run))];
  const found = pack(sides);
  // With the sides sorted largest first, `greedy` is an offline packer too, and sometimes the better one.
  const sorted = packSides(
    greedy.create('dynamic'),
    'dynamic',
    sides.toSorted((a, b) => b - a),
  );
  const packing = sorted.container.width < found.container.width ? { ...sorted, minDensity: undefined } : found;
  const verdict = verifyPacking(packing);
  return { packing, seconds: 0, forfeit: verdict.legal ? undefined : verdict.reason };
}

/** Times a game from each offer to its answer. The first move is left out, because it includes the start-up time. */
async function timeGame(game: Observable<GameEvent>, container: Container): Promise<RunResult> {
  let offeredAt = 0;
  let milliseconds = 0;
  const time = (event: GameEvent): void => {
    if (event.type === 'square') offeredAt = performance.now();
    else if (event.type === 'placed' && event.square.index > 0) milliseconds += performance.now() - offeredAt;
  };
  const packing = documentOfGame(await lastValueFrom(game.pipe(tap(time), foldGame())));
  const { length } = packing.squares;
  const seconds = length > 1 ? (milliseconds / 1000) * (length / (length - 1)) : 0;
  return packing.outcome === 'forfeit'
    ? { packing, seconds, forfeit: packing.reason }
    : toRunResult(packing, seconds, container);
}

export function measureRun(
  { game, squares, rejected, container, density, minDensity, breakingArea, budget }: PackingDocument,
  isDynamic: boolean,
): Measures {
  if (game === 'grid') {
    const offered = sumAreas([...squares, ...rejected].map(({ side }) => side));
    return { survives: rejected.length > 0 ? offered - 1 : budget, value: budget };
  }
  // Whoever survives a budget game has shown a breaking area of at least the budget.
  if (!isDynamic) return { fill: density, breakingArea: breakingArea ?? budget };
  const largest = squares.reduce((most, { side }) => Math.max(most, side), 0);
  return { minDensity, sideRatio: container.width / Math.max(container.width * Math.sqrt(density), largest) };
}

function toRunResult(packing: PackingDocument, seconds: number, container: Container): RunResult {
  const [rejected] = packing.rejected;
  const forfeit =
    container === 'dynamic' && rejected
      ? `it gave up at square ${rejected.index}, though a dynamic container always has room`
      : undefined;
  return { packing, seconds, forfeit };
}

function placeAll(algorithm: OnlineAlgorithm, sides: readonly number[]): Placement[] {
  const placements: Placement[] = [];
  for (const side of sides) {
    const placement = algorithm.place(side);
    if (!placement) break;
    placements.push(placement);
  }
  return placements;
}

/** Checks and copies each placement, because a user's module may return anything, and may change it later. */
function withPlacementChecks(algorithm: OnlineAlgorithm): OnlineAlgorithm {
  if (typeof algorithm?.place !== 'function')
    throw new Error('its default export must return an object with place(side)');
  return {
    place(side: number): Placement | null {
      const placement = algorithm.place(side);
      if (placement === null || placement === undefined) return null;
      const { x, y, region, rule } = placement;
      if (typeof x !== 'number' || typeof y !== 'number')
        throw new Error('place(side) must return { x, y } or null, at once');
      return typeof region === 'string' && typeof rule === 'string' ? { x, y, region, rule } : { x, y };
    },
  };
}
