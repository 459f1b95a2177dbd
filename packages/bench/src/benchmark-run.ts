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

// Node and browsers both have it, but the language's own library of types does not.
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

/** A run as refereed games, for a player that takes its turns. `play` plays one game from its setup. */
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

/** Whatever the algorithm throws, or gets wrong, is its forfeit. */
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
        playGame({ ...setup, player: algorithmPlayer(checked(create(container))) }),
      );
    // All placements first and the referee afterwards, so that one reading of the clock times the algorithm alone.
    const start = performance.now();
    const placements = placeAll(checked(create(container)), sides);
    const seconds = (performance.now() - start) / 1000;
    let next = 0;
    return concluded(packSides({ place: () => placements[next++] ?? null }, container, sides), seconds, container);
  } catch (error) {
    return { packing: null, seconds: 0, forfeit: error instanceof Error ? error.message : String(error) };
  }
}

/** For a packer that gets the whole sequence at once. It is passed in, since it lives in another package. */
export function runOffline(
  pack: (sides: number[]) => PackingDocument,
  { benchCase, seed, run }: BenchmarkRun,
): RunResult {
  const sides = [...benchCase.sides!(seedOfRun(benchCase, seed, run))];
  const found = pack(sides);
  // Largest first, `greedy` is an offline packer too, and now and then the better one.
  const sorted = packSides(
    greedy.create('dynamic'),
    'dynamic',
    sides.toSorted((a, b) => b - a),
  );
  const packing = sorted.container.width < found.container.width ? { ...sorted, minDensity: undefined } : found;
  const verdict = verifyPacking(packing);
  return { packing, seconds: 0, forfeit: verdict.legal ? undefined : verdict.reason };
}

/** Times a game from its events: from each offer to its answer. The first is left out, since it holds the start-up. */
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
    : concluded(packing, seconds, container);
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

function concluded(packing: PackingDocument, seconds: number, container: Container): RunResult {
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

/** A user's module may return anything, and may change what it returned. */
function checked(algorithm: OnlineAlgorithm): OnlineAlgorithm {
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
