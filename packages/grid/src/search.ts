import type { Position, Square } from '@squarena/core';
import { UndecidedError } from '@squarena/core';
import { Boards, moveX, moveY } from './boards.ts';
import { BudgetTable } from './budget-table.ts';

/** The exact search of the grid game, for one board and one list of sides in ascending order. */
export class GridSearch {
  /** Steps so far: one for each position that is visited, and for each reply that is listed. */
  work = 0;
  /** The search throws an `UndecidedError` when `work` passes this. Its stored results stay valid. */
  workLimit = Infinity;
  private readonly boards: Boards;
  private readonly table: BudgetTable;
  private readonly areas: Int32Array;
  /**
   * For each budget, `spendable` is the most that offers can add up to, and `affordable` counts the sides it can pay
   * for.
   */
  private readonly spendable: Int32Array;
  private readonly affordable: Int32Array;
  private readonly moves: Int32Array;
  /** For each budget, the rank of the side that last won with it. That side is tried first (the killer heuristic). */
  private readonly lastWinningRanks: Int32Array;

  constructor(
    private readonly size: number,
    private readonly sides: readonly number[],
  ) {
    const depths = Math.floor(size / sides[0]!) ** 2 + 2;
    this.boards = new Boards(size, sides, depths);
    this.table = new BudgetTable(this.boards.keyWords);
    this.areas = Int32Array.from(sides, (side) => side * side);
    this.moves = new Int32Array(depths * size * size);
    this.spendable = new Int32Array(this.overfullBudget + 1);
    this.affordable = this.spendable.map((_, budget) => this.areas.filter((area) => area <= budget).length);
    this.lastWinningRanks = new Int32Array(this.spendable.length);
    for (let budget = 1; budget < this.spendable.length; budget++) {
      const spent = [...this.areas].map((area) => (area > budget ? 0 : area + this.spendable[budget - area]!));
      this.spendable[budget] = Math.max(...spent);
    }
  }

  /** No placer survives this budget, because squares of the smallest side alone would overfill the board. */
  get overfullBudget(): number {
    return this.size ** 2 + this.areas[0]!;
  }

  survives(squares: readonly Square[], budget: number): boolean {
    this.boards.load(squares);
    return budget < this.overfullBudget && this.survivesAt(0, budget);
  }

  /** Every position for a side of the list, those that leave the most room first. */
  rankPositions(squares: readonly Square[], side: number): Position[] {
    const { boards, sides, size } = this;
    boards.load(squares);
    return Array.from({ length: size * size }, (_, cell) => ({ x: cell % size, y: Math.floor(cell / size) }))
      .filter(({ x, y }) => boards.fitsAt(0, sides.indexOf(side), x, y))
      .map((position) => ({ position, lost: boards.roomLost(0, sides.length, position.x, position.y, side) }))
      .sort((a, b) => a.lost - b.lost)
      .map(({ position }) => position);
  }

  private survivesAt(depth: number, given: number): boolean {
    const { boards, areas } = this;
    if (++this.work > this.workLimit) throw new UndecidedError('the search reached its bound');
    const budget = this.spendable[given]!;
    const ranks = this.affordable[budget]!;
    // The adversary wins if it can pay for more squares of one side than fit.
    for (let rank = ranks - 1; rank >= 0; rank--) {
      const offers = (budget / areas[rank]!) | 0;
      if (boards.boundCount(depth, rank, offers) < offers) return false;
    }
    if (budget < 2 * areas[0]!) return true;

    const key = boards.writeKey(depth);
    const known = this.table.find(boards.keys, key, budget);
    if (known !== undefined) return known;
    const firstRank = this.lastWinningRanks[budget]!;
    let isSurvived = this.hasSafeReply(depth, firstRank, budget);
    for (let rank = ranks - 1; rank >= 0 && isSurvived; rank--) {
      if (rank === firstRank || this.hasSafeReply(depth, rank, budget)) continue;
      isSurvived = false;
      this.lastWinningRanks[budget] = rank;
    }
    this.table.note(boards.keys, key, budget, isSurvived);
    return isSurvived;
  }

  private hasSafeReply(depth: number, rank: number, budget: number): boolean {
    const { boards, moves } = this;
    const left = budget - this.areas[rank]!;
    const ranks = this.affordable[left]!;
    if (ranks === 0) return true;
    const first = depth * this.size ** 2;
    // A corner is nearly always safe if anything is, so the other replies are seldom listed.
    for (let stage = 0; stage < 2; stage++) {
      const end = boards.listReplies(depth, rank, ranks, stage === 0, moves, first);
      this.work += end - first;
      for (let at = first; at < end; at++) {
        boards.place(depth, depth + 1, moveX(moves[at]!), moveY(moves[at]!), this.sides[rank]!, ranks);
        if (this.survivesAt(depth + 1, left)) return true;
      }
    }
    return false;
  }
}
