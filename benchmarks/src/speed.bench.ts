// Placing, refereeing and adversaries' answers, as ratios to peers in the same process.
import {
  algorithmPlayer,
  applyEvent,
  type Container,
  generateSequence,
  type OnlineAlgorithm,
  packSides,
  playGame,
  Referee,
  type Source,
  UNIT_SQUARE,
} from '@squarena/core';
import { createAlgorithm, createPacker, defaultContainerOf, findAlgorithm, setUpDuel } from '@squarena/online';
import maxRects, { SETTINGS as MAXRECTS_SETTINGS } from '../entrants/maxrects-packer.js';
import shelfPack from '../entrants/shelf-pack.js';
import { medianSeconds, retainedBytes } from './measure.ts';
import { judge, printMachine, printTable } from './report.ts';

const MILLION = 1e6;
const rows: string[][] = [];
const figure = (value: number): string => Number(value.toPrecision(3)).toLocaleString('en');
const report = (what: string, value: number, target = '', isMet = true): void => {
  rows.push([what, figure(value), target, target && judge(isMet)]);
};

/** Sides scaled to a total area of about `area`. */
function sidesOf(name: string, count: number, area: number, min?: number): Float64Array {
  const sides = Float64Array.from(generateSequence(name, { count, max: 1, min }));
  const scale = Math.sqrt(area / sides.reduce((sum, side) => sum + side * side, 0));
  return sides.map((side) => Math.max(side * scale, 2 ** -30));
}

function placeAll(algorithm: OnlineAlgorithm, sides: Float64Array): OnlineAlgorithm {
  for (let at = 0; at < sides.length; at++) {
    if (!algorithm.place(sides[at]!))
      throw new Error(`square ${at} of ${sides.length} was rejected, so rates would not compare`);
  }
  return algorithm;
}

const rateOf = (create: () => OnlineAlgorithm, sides: Float64Array, runs?: number): number =>
  sides.length / medianSeconds(() => placeAll(create(), sides), runs);

/** A function that has a new referee check the algorithm's packing of `sides`. */
function refereeing(name: string, container: Container, sides: Float64Array): () => Referee {
  const { squares } = packSides(createAlgorithm(name, container), container, sides);
  const moves = Float64Array.from(squares.flatMap(({ x, y, side }) => [x, y, side]));
  return () => {
    const referee = new Referee(container);
    for (let at = 0; at < moves.length; at += 3) referee.place(at / 3, moves[at]!, moves[at + 1]!, moves[at + 2]!);
    if (referee.count !== sides.length) throw new Error('the referee did not accept every square');
    return referee;
  };
}

function shelfAlgorithmsAndReferee(sequence: string): void {
  const sides = sidesOf(sequence, MILLION, 0.3);
  const peerRate = rateOf(() => shelfPack(UNIT_SQUARE), sides, 3);
  report(`**10⁶ ${sequence} sides:** @mapbox/shelf-pack, squares a second`, peerRate);
  for (const name of ['recursive-shelf', 'brubach', 'dynamic-brick']) {
    const create = (): OnlineAlgorithm => createAlgorithm(name, defaultContainerOf(findAlgorithm(name)));
    const ratio = rateOf(create, sides) / peerRate;
    const bytes = retainedBytes(() => placeAll(create(), sides)) / MILLION;
    report(`${name}, times shelf-pack`, ratio, '≥ 5', ratio >= 5);
    report(`${name}, bytes kept a square`, Math.max(0, bytes), '< 1', bytes < 1);
  }
  const check = refereeing('recursive-shelf', UNIT_SQUARE, sides);
  const ratio = MILLION / medianSeconds(check) / peerRate;
  const bytes = retainedBytes(check) / MILLION;
  report("referee, times shelf-pack's placing rate", ratio, '≥ 0.5', ratio >= 0.5);
  report('referee, bytes a square', bytes, '≤ 100', bytes <= 100);
}

function refereeOnMixedSizes(): void {
  const [small, large] = [1e5, MILLION].map((count) =>
    medianSeconds(
      refereeing(
        'dynamic-brick',
        'dynamic',
        Float64Array.from(generateSequence('log-uniform', { count, min: 2 ** -20, max: 1 })),
      ),
    ),
  ) as [number, number];
  report('referee on sides from 2⁻²⁰ to 1, time for 10⁶ over time for 10⁵', large / small, '≤ 20', large / small <= 20);
}

function greedyAgainstMaxRects(): void {
  const create = (): OnlineAlgorithm => createAlgorithm('greedy', UNIT_SQUARE);
  const sides = sidesOf('uniform', 4000, 0.7);
  const peerRate = Math.max(
    ...MAXRECTS_SETTINGS.filter(({ smart }) => !smart).map((setting) =>
      rateOf(() => maxRects(UNIT_SQUARE, setting), sides, 1),
    ),
  );
  const refereed = (): OnlineAlgorithm => {
    const packer = createPacker('greedy');
    return { place: (side) => packer.offer(side) };
  };
  const ratio = rateOf(refereed, sides) / peerRate;
  report('maxrects-packer at its fastest logic, squares a second at n = 4,000', peerRate);
  report("createPacker('greedy'), times maxrects-packer", ratio, '≥ 100', ratio >= 100);
  for (const sequence of ['uniform', 'increasing', 'decreasing']) {
    const [small, large] = [1e4, 1e5].map((count) => count / rateOf(create, sidesOf(sequence, count, 0.7), 3)) as [
      number,
      number,
    ];
    report(`greedy on ${sequence} sides, time for 10⁵ over time for 10⁴`, large / small, '≤ 20', large / small <= 20);
  }
}

function hybridAfterManySquares(): void {
  const hybrid = createAlgorithm('hybrid', UNIT_SQUARE);
  const sides = sidesOf('uniform', 400_000, 0.1);
  const stream = medianSeconds(() => placeAll(hybrid, sides), 1);
  const step = medianSeconds(() => placeAll(hybrid, Float64Array.of(0.6)), 1) / stream;
  report('hybrid, time for one large side over time for the 400,000 before it', step, '≤ 0.1', step <= 0.1);
  const bytes = retainedBytes(() => placeAll(createAlgorithm('hybrid', UNIT_SQUARE), sidesOf('uniform', MILLION, 0.7)));
  report('hybrid, MB kept after 10⁶ squares', bytes / 1e6, '≤ 10', bytes <= 1e7);
}

function adversariesOnFullBoards(): void {
  for (const name of ['spoiler', 'lookahead']) {
    const { game, container, budget } = setUpDuel(name);
    const sides = sidesOf('uniform', 200, container === 'dynamic' ? 100 : 0.1);
    const board = packSides(createAlgorithm('greedy', container), container, sides).squares.reduce(
      (state, square) => applyEvent(state, { type: 'placed', square }),
      applyEvent(null, { type: 'start', game, container, budget }),
    );
    const milliseconds = 1000 * medianSeconds(() => setUpDuel(name).source.next(board));
    report(`${name}, milliseconds for an offer on 200 squares`, milliseconds, '≤ 200', milliseconds <= 200);
  }
}

function spoilerInRealGames(): void {
  const milliseconds: number[] = [];
  for (let seed = 1; seed <= 20; seed++) {
    const { source, ...setup } = setUpDuel('spoiler', { seed });
    const next: Source['next'] = (state) => {
      const start = performance.now();
      const offer = source.next(state);
      milliseconds.push(performance.now() - start);
      return offer;
    };
    playGame({
      ...setup,
      source: { next },
      player: algorithmPlayer(createAlgorithm('greedy', UNIT_SQUARE)),
    }).subscribe();
  }
  const slowest = Math.max(...milliseconds);
  report('spoiler, milliseconds for its slowest offer in 20 games against greedy', slowest, '≤ 200', slowest <= 200);
}

printMachine();
// shelf-pack is at its slowest on the first and at its fastest on the second.
for (const sequence of ['uniform', 'equal']) shelfAlgorithmsAndReferee(sequence);
refereeOnMixedSizes();
greedyAgainstMaxRects();
hybridAfterManySquares();
adversariesOnFullBoards();
spoilerInRealGames();
printTable(['What', 'Measured', 'Target', ''], rows);
