import type { Standing } from '@squarena/client';
import { today } from '@squarena/levels';
import { algorithmsFor } from '@squarena/online';
import { startGame } from './game.ts';
import type { Games } from './games.ts';
import type { Mode, Rules, SetUpContext } from './modes/mode.ts';
import { makeAutomaticMoves, makeHostMove } from './moves.ts';
import { findMoveRequest, type OpponentPool } from './opponents.ts';
import { deriveKeys } from './secrets.ts';
import type { GameStore } from './stores/store.ts';

/** The best games of each board. The built-in algorithms play their games when a board is first requested. */
export class Leaderboards {
  private readonly builtInGames = new Map<string, Promise<void>>();

  constructor(
    private readonly store: GameStore,
    private readonly games: Games,
    private readonly modes: readonly Mode[],
    private readonly opponents: OpponentPool,
    private readonly context: SetUpContext,
  ) {}

  async standings(board: string): Promise<Standing[]> {
    const mode = this.modes.find(({ name }) => board.startsWith(`${name}/`));
    if (!mode?.leaderboards) return [];
    const request = mode.leaderboards.list(today()).find(({ id }) => id === board)?.builtInsPlay;
    if (request && !this.builtInGames.has(board)) {
      const played = this.enterBuiltIns(mode, board, request);
      this.builtInGames.set(board, played);
      played.catch(() => this.builtInGames.delete(board));
    }
    await this.builtInGames.get(board);
    return this.store.standings(board);
  }

  private async enterBuiltIns(mode: Mode, board: string, request: object): Promise<void> {
    const entered = (await this.store.standings(board)).filter(({ kind }) => kind === 'built-in');
    const { settings } = await mode.setUp(request, this.context);
    for (const { name } of algorithmsFor(settings.container)) {
      if (entered.some((standing) => standing.name === name)) continue;
      await this.playOut(mode, { board, settings: { ...settings, algorithm: name } });
    }
  }

  /** Plays a built-in's game to the end and then stores it, under an id that is the same on every host. */
  private async playOut(mode: Mode, rules: Rules): Promise<void> {
    const { gameId } = deriveKeys({ board: rules.board, algorithm: rules.settings.algorithm });
    let game = makeAutomaticMoves(startGame(gameId, mode, rules, {}));
    while (!game.state.end)
      game = makeHostMove(game, await this.opponents.run(findMoveRequest(game)!, ['built-ins', mode.name]));
    await this.games.add(game);
  }
}
