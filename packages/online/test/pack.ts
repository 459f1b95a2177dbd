import { documentOfGame, foldGame, packSides, playGame } from '@squarena/core';
import { lastValueFrom } from 'rxjs';
import { createAlgorithm, defaultContainerOf, findAlgorithm, setUpDuel } from '../src/index.ts';

/** Packs under the referee, which throws at an illegal move. */
export function pack(name, sides, { container = defaultContainerOf(findAlgorithm(name)), onReject = 'stop' } = {}) {
  return packSides(createAlgorithm(name, container), container, sides, onReject);
}

export async function duel(adversary, player, options = {}) {
  return documentOfGame(await lastValueFrom(playGame({ ...setUpDuel(adversary, options), player }).pipe(foldGame())));
}
