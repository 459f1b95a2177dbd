import type { NewGame } from '@squarena/client';
import { documentOfGame, foldGame, type GameEvent, InputError, type Player, playGame, TimeBank } from '@squarena/core';
import { findLevel, type Level } from '@squarena/levels';
import { createPlayer, setUpDuel } from '@squarena/online';
import { lastValueFrom, type Observable, tap } from 'rxjs';
import { playWithBot } from '../../bot.ts';
import { EXIT } from '../../exit-status.ts';
import { numberFlag, secondsFlag, seedFlag, urlFlag } from '../../flags.ts';
import { type GridFlags, readGridFlags, stepsFlag } from '../../grid-flags.ts';
import { packingWriter } from '../../output/packing-writer.ts';
import type { Format } from '../../usage.ts';

interface DuelFlags extends GridFlags {
  readonly algo?: string;
  readonly bot?: string;
  readonly adversary?: string;
  readonly level?: string;
  readonly epsilon?: string;
  readonly budget?: string;
  readonly seed?: string;
  readonly timeBank: string;
  readonly server?: string;
  readonly name?: string;
  readonly key?: string;
  readonly format: Format;
}

export async function duel(flags: DuelFlags): Promise<void> {
  const { algo, level, adversary = level === undefined ? undefined : 'perfect' } = flags;
  if (adversary === undefined) throw new InputError('a duel needs an opponent: give --adversary NAME or --level ID');
  const game = await startDuel(flags, adversary);
  const writer = packingWriter(flags.format, true);
  const writePlacement = (event: GameEvent): void => {
    if (event.type === 'start') writer.add(event.squares ?? []);
    if (event.type === 'placed') writer.add([event.square]);
  };
  const packing = documentOfGame(await lastValueFrom(game.pipe(tap(writePlacement), foldGame())));
  writer.add(packing.rejected);
  if (packing.outcome === 'forfeit' || packing.outcome === 'abandoned') {
    process.stderr.write(`squarena: ${packing.outcome}: ${packing.reason}\n`);
    process.exitCode = EXIT.no;
  }
  await writer.finish?.({ ...packing, algorithm: algo, adversary });
}

async function startDuel(flags: DuelFlags, adversary: string): Promise<Observable<GameEvent>> {
  const { algo, bot, server, name = algo } = flags;
  const level = flags.level === undefined ? undefined : findPlacersLevel(flags.level);
  const options = {
    epsilon: numberFlag('--epsilon', flags.epsilon),
    budget: level?.budget ?? numberFlag('--budget', flags.budget),
    seed: flags.seed === undefined ? level?.seed : seedFlag(flags.seed),
    steps: stepsFlag(flags.steps),
    ...(level
      ? { container: level.container, sides: level.sides, squares: level.squares }
      : await readGridFlags(flags)),
  };
  const setup = setUpDuel(adversary, options);
  if (algo === undefined && !bot?.trim())
    throw new InputError('a duel needs a player: give --algo NAME or --bot "COMMAND"');
  const builtIn = algo === undefined ? null : createPlayer(algo, setup, options.steps);
  const bank = new TimeBank(1000 * secondsFlag('--time-bank', flags.timeBank));

  let play = (player: Player): Observable<GameEvent> => playGame({ ...setup, player });
  if (server !== undefined) {
    const { enterRemoteDuel } = await import('./remote.ts');
    const game = {
      mode: setup.game === 'grid' ? 'grid' : 'duel',
      adversary,
      name,
      key: flags.name && flags.key,
      ...options,
    } as NewGame;
    play = await enterRemoteDuel(urlFlag('--server', server), game);
  }
  return builtIn ? play(builtIn) : playWithBot(bot!, bank, play);
}

function findPlacersLevel(id: string): Level {
  const level = findLevel(id);
  if (level.seat === 'placer') return level;
  throw new InputError(
    `in level ${id} the player offers, and a duel's player places; play it in the arena or with the client`,
  );
}
