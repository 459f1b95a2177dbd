import { randomInt } from 'node:crypto';
import { BOARDS, BUDGET_LEVELS, type NewGame } from '@squarena/client';
import { documentOfGame, type GameState, InputError, MAX_SEED, UNIT_SQUARE } from '@squarena/core';
import { defaultContainerOf, findAdversary, findAlgorithm, setUpDuel } from '@squarena/online';
import { type Settings, today } from './record.ts';

export interface Rules {
  readonly settings: Settings;
  /** The leaderboard. A game that its player could have prepared for has none. */
  readonly board: string | null;
}

/** What a seat may offer: small enough to see, and within what a dynamic container can span. */
const OFFERS = { fixed: { least: 1e-4, most: 1 }, dynamic: { least: 1e-3, most: 1e3 } };

export function rulesOf(request: NewGame, dailySeed: (day: string) => number): Rules {
  const { mode } = request;
  switch (request.mode) {
    case 'duel': {
      const { adversary, epsilon, practice = false, seed = randomInt(MAX_SEED) } = request;
      const { game, container, budget } = setUpDuel(adversary, { ...request, seed });
      const isStandard =
        request.seed === undefined && epsilon === undefined && (budget === undefined || BUDGET_LEVELS.includes(budget));
      const board = isStandard && !practice ? BOARDS.duel(adversary, budget) : null;
      return { settings: { mode, game, container, budget, epsilon, seed, adversary, practice }, board };
    }
    case 'survival': {
      const { practice = false } = request;
      const settings = { mode, game: 'survival', container: UNIT_SQUARE, practice } as const;
      if (practice || request.seed !== undefined)
        return { settings: { ...settings, seed: request.seed ?? randomInt(MAX_SEED) }, board: null };
      const day = today();
      return { settings: { ...settings, day, seed: dailySeed(day) }, board: BOARDS.survival(day) };
    }
    case 'challenge': {
      const { algorithm } = request;
      const container = defaultContainerOf(findAlgorithm(algorithm));
      const game = container === 'dynamic' ? 'growth' : 'budget';
      return { settings: { mode, game, container, algorithm, practice: false }, board: BOARDS.challenge(algorithm) };
    }
    case 'match': {
      const { game, budget = 1 / 2 } = request;
      const board = game === 'growth' ? ({ container: 'dynamic' } as const) : { container: UNIT_SQUARE, budget };
      return { settings: { mode, game, ...board, practice: false }, board: null };
    }
  }
}

export function checkSeatsOffer(side: number, { container }: GameState): void {
  const { least, most } = container === 'dynamic' ? OFFERS.dynamic : OFFERS.fixed;
  if (!(side >= least && side <= most))
    throw new InputError(`in this game a side is from ${least} to ${most}, not ${side}`);
}

/** An ended game's entry on its leaderboard, if it earned one. In a challenge, lower is better. */
export function scoreOf({ mode, adversary }: Settings, state: GameState): number | null {
  const { outcome } = state.end!;
  if (outcome === 'abandoned' || outcome === 'forfeit') return null;
  // Whoever resigns a growth game has not met the adversary's worst.
  if (state.game === 'growth' && outcome !== 'finished') return null;
  // Above par, a score would only say who stopped the game nearest to 3/7 + ε.
  const hasSlack = adversary !== undefined && findAdversary(adversary).takes.includes('epsilon');
  if (state.game === 'growth') return state.minDensity && Math.min(state.minDensity, hasSlack ? 3 / 7 : 1);
  return mode === 'challenge' ? (documentOfGame(state).breakingArea ?? null) : state.density;
}
