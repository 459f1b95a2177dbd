// One entrant on one run of one case.
import {
  type Container,
  type GameState,
  generateSequence,
  type Offerer,
  type PackingDocument,
  type Placer,
  packSides,
  SequenceGame,
  type StartEvent,
  verifyPacking,
} from '@squarena/core';
import { packIntoSquare } from '@squarena/offline/moser';
import { forfeitIfGivenUp, greedy, scoreDuel } from '@squarena/online';
import { type Contest, startOfContest } from '../cases.ts';
import { type Contestant, isOwn, type OwnCode, offererOf, placerOf } from '../entrants/entrant.ts';
import { measurePacking, measureWalkover, meritOf } from '../measures.ts';
import { Duel, lastState } from './duel.ts';
import { findWorstGridGame } from './grid-run.ts';
import type { RunResult } from './run-result.ts';
import { Stopwatch } from './stopwatch.ts';

export interface RunSetup {
  readonly run: number;
  /** The seed of the sequence, or of the adversary. */
  readonly seed: number;
  readonly placerSeed: number;
  readonly sides?: readonly number[];
}

/** A sequence that a search found is played this often, and the worst game counts. */
const GAMES_OF_FIND = 16;

export async function playRun(
  entrant: Contestant,
  contest: Contest,
  setup: RunSetup,
  own?: OwnCode,
): Promise<RunResult> {
  const { container, measure, sequence, adversary, isSearched } = contest;
  const { seed, placerSeed } = setup;
  const sides = setup.sides ?? (sequence && [...generateSequence(sequence.name, { ...sequence.options, seed })]);
  if (entrant.kind === 'offline') return packOffline(sides!);

  const placer = placerOf(entrant, own);
  if (sides) {
    const play = (game: number): Promise<RunResult> =>
      playSequence(placer, container, sides, (placerSeed + game) >>> 0);
    const merit = ({ measures, forfeit }: RunResult): number => meritOf({ ...measures, forfeit }, measure);
    let worst = await play(0);
    for (let game = 1; isSearched && game < GAMES_OF_FIND && worst.forfeit === undefined; game++) {
      const result = await play(game);
      if (merit(result) < merit(worst)) worst = result;
    }
    return worst;
  }
  const start = startOfContest(contest);
  const play = (offerer: Offerer): Promise<RunResult> => playDuel(start, placer, offerer, setup, adversary);
  return adversary ? play(offererOf(adversary, own)) : findWorstGridGame(start, play);
}

async function playSequence(
  placer: Placer,
  container: Container,
  sides: readonly number[],
  seed: number,
): Promise<RunResult> {
  const stopwatch = new Stopwatch(placer);
  const game = new SequenceGame(stopwatch, { container, seed });
  for (const side of sides) {
    const answer = game.offer(side);
    if (!(answer instanceof Promise ? await answer : answer)) break;
  }
  game.end();
  return toRunResult(game.document(), stopwatch.seconds);
}

async function playDuel(
  start: Omit<StartEvent, 'type'>,
  placer: Placer,
  offerer: Offerer,
  { seed, placerSeed }: RunSetup,
  adversary?: Contestant,
): Promise<RunResult> {
  const stopwatch = new Stopwatch(placer);
  const duel = new Duel({
    placer: { player: stopwatch, seed: placerSeed },
    offerer: { player: offerer, seed, isOwn: adversary !== undefined && isOwn(adversary) },
  });
  const state = await lastState(duel.play(start));
  const packing = duel.documentOf(state);
  const { seconds } = stopwatch;
  if (packing.outcome === 'forfeit' && !state.offer)
    return { packing, seconds, measures: measureWalkover(start), adversaryForfeit: packing.reason };
  return toDuelResult(packing, state, seconds, adversary?.source);
}

/** The result of a duel that its adversary did not forfeit. */
export function toDuelResult(packing: PackingDocument, end: GameState, seconds: number, adversary?: string): RunResult {
  const result = toRunResult(packing, seconds);
  if (result.forfeit !== undefined || end.game === 'grid') return result;
  const measure = end.game === 'growth' ? 'minDensity' : 'breakingArea';
  // An adversary that offers nothing leaves a growth game with no density.
  return { ...result, measures: { ...result.measures, [measure]: scoreDuel(end, adversary) ?? 1 } };
}

/** Packs the whole sequence at once. */
function packOffline(sides: readonly number[]): RunResult {
  const found = packIntoSquare([...sides]);
  // With the sides sorted largest first, `greedy` is an offline packer too, and sometimes the better one.
  const sorted = packSides(
    greedy.create('dynamic'),
    'dynamic',
    sides.toSorted((a, b) => b - a),
  );
  const packing = sorted.container.width < found.container.width ? { ...sorted, minDensity: undefined } : found;
  const verdict = verifyPacking(packing);
  if (!verdict.legal) throw new Error(`the offline packer moved illegally: ${verdict.reason}`);
  return { packing, seconds: 0, measures: { sideRatio: measurePacking({ ...packing, minDensity: 1 }).sideRatio } };
}

export function toRunResult(game: PackingDocument, seconds: number): RunResult {
  const packing = forfeitIfGivenUp(game);
  if (packing.outcome === 'forfeit') return { packing, seconds, measures: {}, forfeit: packing.reason };
  return { packing, seconds, measures: measurePacking(packing) };
}
