import { algorithmPlayer, type GameSetup, InputError, type Player } from '@squarena/core';
import { choosePerfectPosition } from '@squarena/grid';
import { of } from 'rxjs';
import { ALGORITHMS, checkContainerFor, createAlgorithm, findAlgorithm } from './algorithms/registry.ts';

/** Creates a built-in placer for one game: a registered algorithm, or the solver of the grid game. */
export function createPlayer(name: string, setup: Omit<GameSetup, 'player' | 'source'>, steps?: number): Player {
  const { game, container, squares = [] } = setup;
  if (name === 'perfect') {
    if (game !== 'grid') throw new InputError('perfect plays only the grid game');
    return (_offer, state) => of(choosePerfectPosition(state, steps)!);
  }
  if (squares.length === 0) return algorithmPlayer(createAlgorithm(name, container));
  checkContainerFor(name, container);
  const algorithm = findAlgorithm(name).takeOver?.(container, squares);
  if (algorithm) return algorithmPlayer(algorithm);
  const able = ALGORITHMS.flatMap((entry) => (entry.takeOver ? entry.name : []));
  throw new InputError(`${name} needs an empty board; this one can be played by ${able.join(', ')} or perfect`);
}
