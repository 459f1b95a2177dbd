import { algorithmPlayer, documentOfGame, foldGame, playGame } from '@squarena/core';
import { lastValueFrom } from 'rxjs';
import { expect, test } from 'vitest';
import { duel } from '../../test/pack.ts';
import { createAlgorithm } from '../algorithms/registry.ts';
import { ADVERSARIES, setUpDuel } from './registry.ts';

test.each(ADVERSARIES)('$name plays the same game when it is rebuilt from JSON for every move', async (entry) => {
  const options = { seed: 5, ...(entry.game === 'grid' && { container: 9, sides: [2, 3, 4], budget: 60 }) };
  const setup = setUpDuel(entry.name, options);
  const player = () => algorithmPlayer(createAlgorithm('greedy', setup.container));
  let stored = '{}';
  const source = {
    next(state) {
      const adversary = entry.create(options, JSON.parse(stored).memory);
      const next = adversary.next(state);
      stored = JSON.stringify({ memory: adversary.memory });
      return next;
    },
  };
  const state = await lastValueFrom(playGame({ ...setup, source, player: player() }).pipe(foldGame()));
  expect(documentOfGame(state)).toEqual(await duel(entry.name, player(), options));
});
