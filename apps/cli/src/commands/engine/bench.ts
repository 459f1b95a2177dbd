// A benchmark whose entrants may be functions in Python. They speak the bot protocol, inside the engine's messages.
import { type AdversaryModule, type AlgorithmModule, type BenchOptions, bench, type Params } from '@squarena/bench';
import type { Opening } from '@squarena/core';
import { BotGame, type BotLink } from '../../entrants/bot-game.ts';
import type { Channel } from './channel.ts';
import type { Answer, Handlers } from './handlers.ts';

/** A name is a registered player. Anything else stands for a function. */
type Players<Traits> = Readonly<Record<string, string | Traits>>;

interface Request extends Omit<BenchOptions, 'entrants' | 'adversaries'> {
  readonly entrants?: Players<object>;
  readonly adversaries?: Players<Pick<AdversaryModule, 'game'>>;
}

/** The caller waits for its own functions, and can interrupt them. */
const NO_CLOCK = { seconds: Infinity, increment: 0 };

export function createBenchHandlers(channel: Channel): Handlers {
  function startGame(name: string, seat: 'placer' | 'offerer', opening: Opening, params: Params): BotGame {
    const contestant = { name, kind: 'bot', source: name, params } as const;
    return new BotGame(linkTo(channel, `${seat} ${name}`), contestant, { ...opening, seat }, NO_CLOCK);
  }

  const enter = (name: string): AlgorithmModule => ({
    create(_container, params, opening) {
      const game = startGame(name, 'placer', opening, params);
      return { place: (side) => game.place(side).then((reply) => ('x' in reply ? reply : null)) };
    },
  });

  const oppose = (name: string, traits: object): AdversaryModule => ({
    ...traits,
    create(opening, params) {
      const game = startGame(name, 'offerer', opening, params);
      return { offer: (squares) => game.offer({ squares }).then((next) => (typeof next === 'number' ? next : null)) };
    },
  });

  return {
    async bench({ entrants, adversaries, ...options }: Request): Promise<Answer> {
      const players = {
        entrants: entrants && seat(entrants, enter),
        adversaries: adversaries && seat(adversaries, oppose),
      };
      return [{ report: await bench({ ...options, ...players }) }];
    },
  };
}

function seat<Module>(
  players: Players<object>,
  make: (name: string, traits: object) => Module,
): Record<string, string | Module> {
  return Object.fromEntries(
    Object.entries(players).map(([name, given]) => [name, typeof given === 'string' ? given : make(name, given)]),
  );
}

function linkTo(channel: Channel, player: string): BotLink {
  const send = (message: object): void => channel.send({ player, message });
  return {
    begin: send,
    send,
    replace: send,
    finish() {},
    async read() {
      const message = await channel.receive();
      // Python has gone, and nobody waits for the report.
      if (!message) process.exit();
      return JSON.stringify(message.fields);
    },
    isReused: false,
    hasAnswered: true,
    loading: null,
  };
}
