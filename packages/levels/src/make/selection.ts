import { describePosition } from '../symmetry.ts';
import { isWonBy, listPlayers } from './players.ts';
import type { Draft } from './search.ts';

/** The puzzles chosen so far. No two are alike, and no player without look-ahead wins more than `mostWins` of them. */
export class Selection {
  private readonly positions = new Set<string>();
  private readonly wins = new Map<unknown, number>();

  constructor(private readonly mostWins = Infinity) {}

  admits(draft: Draft): boolean {
    const hasMostWins = (player: unknown): boolean => (this.wins.get(player) ?? 0) >= this.mostWins;
    return (
      !this.positions.has(describePosition(draft)) &&
      !listPlayers(draft.seat).some((player) => hasMostWins(player) && isWonBy(draft, player))
    );
  }

  add(draft: Draft): void {
    this.positions.add(describePosition(draft));
    for (const player of listPlayers(draft.seat))
      if (isWonBy(draft, player)) this.wins.set(player, (this.wins.get(player) ?? 0) + 1);
  }
}
