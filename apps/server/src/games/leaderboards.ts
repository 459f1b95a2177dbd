import { BOARDS, BUDGET_LEVELS, type NewGame, type Standing } from '@squarena/client';
import { ADVERSARIES, algorithmsFor } from '@squarena/online';
import { lastValueFrom } from 'rxjs';
import type { Games } from './games.ts';
import { today } from './record.ts';

/** The best games of each board. The built-in algorithms play theirs, like anyone, when a board is first seen. */
export class Leaderboards {
  private readonly builtInGames = new Map<string, Promise<unknown>>();

  constructor(private readonly games: Games) {}

  async standings(board: string): Promise<Standing[]> {
    const request = requestFor(board);
    if (request && !this.builtInGames.has(board)) this.builtInGames.set(board, this.enterBuiltIns(board, request));
    try {
      await this.builtInGames.get(board);
    } finally {
      this.builtInGames.delete(board);
    }
    return this.read(board);
  }

  private read(board: string): Standing[] {
    const isChallenge = board.startsWith(BOARDS.challenge(''));
    return this.games.store.standings(board, isChallenge ? 'offerer' : 'placer', isChallenge);
  }

  private async enterBuiltIns(board: string, request: NewGame): Promise<void> {
    const entered = this.read(board).flatMap(({ name, kind }) => (kind === 'built-in' ? name : []));
    const rules = this.games.rulesOf(request);
    for (const { name } of algorithmsFor(rules.settings.container)) {
      if (entered.includes(name)) continue;
      const game = this.games.start({ board, settings: { ...rules.settings, algorithm: name } }, {});
      await lastValueFrom(game.changes, { defaultValue: undefined });
    }
  }
}

/** The game that a board ranks today, if an algorithm can play it. */
function requestFor(board: string): NewGame | undefined {
  if (board === BOARDS.survival(today())) return { mode: 'survival' };
  return ADVERSARIES.flatMap(({ name: adversary, game }) =>
    (game === 'budget' ? BUDGET_LEVELS : [undefined]).map((budget) => ({ mode: 'duel', adversary, budget }) as const),
  ).find(({ adversary, budget }) => BOARDS.duel(adversary, budget) === board);
}
