import {
  algorithmPlayer,
  documentOfGame,
  foldGame,
  type GameEvent,
  type GameSetup,
  InputError,
  playGame,
} from '@squarena/core';
import { createAlgorithm, setUpDuel } from '@squarena/online';
import { lastValueFrom, type Observable, tap } from 'rxjs';
import { playWithBot } from '../../bot.ts';
import { EXIT } from '../../exit-status.ts';
import { numberFlag, secondsFlag, seedFlag } from '../../flags.ts';
import { packingWriter } from '../../output/packing-writer.ts';
import type { Format } from '../../usage.ts';

interface DuelFlags {
  readonly algo?: string;
  readonly bot?: string;
  readonly adversary: string;
  readonly epsilon?: string;
  readonly budget?: string;
  readonly seed: string;
  readonly moveSeconds: string;
  readonly format: Format;
}

export async function duel(flags: DuelFlags): Promise<void> {
  const { algo, adversary } = flags;
  const setup = setUpDuel(adversary, {
    epsilon: numberFlag('--epsilon', flags.epsilon),
    budget: numberFlag('--budget', flags.budget),
    seed: seedFlag(flags.seed),
  });
  const game = gameOf(setup, flags);
  const writer = packingWriter(flags.format, true);
  const writePlacement = (event: GameEvent): void => {
    if (event.type === 'placed') writer.add([event.square]);
  };
  const packing = documentOfGame(await lastValueFrom(game.pipe(tap(writePlacement), foldGame())));
  writer.add(packing.rejected);
  if (packing.outcome === 'forfeit') {
    process.stderr.write(`squarena: forfeit: ${packing.reason}\n`);
    process.exitCode = EXIT.no;
  }
  await writer.finish?.({ ...packing, algorithm: algo, adversary });
}

function gameOf(setup: Omit<GameSetup, 'player'>, { algo, bot, moveSeconds }: DuelFlags): Observable<GameEvent> {
  if (algo !== undefined)
    return playGame({ ...setup, player: algorithmPlayer(createAlgorithm(algo, setup.container)) });
  if (!bot?.trim()) throw new InputError('a duel needs a player: give --algo NAME or --bot "COMMAND"');
  return playWithBot(bot, secondsFlag('--move-seconds', moveSeconds), (player) => playGame({ ...setup, player }));
}
