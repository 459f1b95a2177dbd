import type { GridPosition, Random, Square } from '@squarena/core';
import { UndecidedError } from '@squarena/core';
import { GridSolver } from '@squarena/grid';
import type { Grade, Puzzle } from '../levels.ts';
import { gradePuzzle } from './grade.ts';
import { STEPS } from './play.ts';
import { isWonBy, listPlayers } from './players.ts';

export type Draft = Omit<Puzzle, 'awards'>;

/**
 * A placer's puzzle must beat this many first variants in `PLACERS`: "Enter alone", "leave the most room" and "greedy".
 */
const ALWAYS_BEATEN = 4;
const MOST_WINNING_SHARE = 0.2;

export interface Wanted {
  readonly seat: Puzzle['seat'];
  readonly board: GridPosition;
  /** The least and the greatest share of the board that the starting squares cover. */
  readonly cover: readonly [number, number];
  /** By default, a draft is hard if it beats the players who do not look ahead. */
  readonly isHard?: (draft: Draft) => boolean;
  isGraded(grade: Grade): boolean;
}

/** Tries random positions, each with the tightest budget at which the player can still win. */
export function searchPuzzle(wanted: Wanted, random: Random, tries: number): (Draft & { grade: Grade }) | null {
  const { seat, board, isHard = beatsHabits } = wanted;
  for (let count = 0; count < tries; count++) {
    try {
      const position = { ...board, squares: drawSquares(wanted, random) };
      const value = new GridSolver(position, STEPS).value();
      const draft = {
        seat,
        ...position,
        budget: seat === 'placer' ? value : value + 1,
        seed: Math.floor(random() * 1000),
      };
      if (value < 2 * board.sides[0]! ** 2 || !isHard(draft)) continue;
      const grade = gradePuzzle(draft);
      if (wanted.isGraded(grade)) return { ...draft, grade };
    } catch (error) {
      if (!(error instanceof UndecidedError)) throw error;
    }
  }
  return null;
}

/** Whether the draft beats the players that people are most like, and all but a few of the others. */
export function beatsHabits(draft: Draft): boolean {
  const players = listPlayers(draft.seat);
  let wins = 0;
  return players.every(
    (player, at) =>
      !isWonBy(draft, player) ||
      (draft.seat === 'placer' && at >= ALWAYS_BEATEN && ++wins <= MOST_WINNING_SHARE * players.length),
  );
}

/** Draws the starting squares as an average player might have left them: mostly tidy, and sometimes not. */
export function drawSquares(
  { board, cover: [least, most] }: Pick<Wanted, 'board' | 'cover'>,
  random: Random,
): Square[] {
  const squares: Square[] = [];
  for (let left = (least + random() * (most - least)) * board.container ** 2; left > 0; ) {
    const side = board.sides[Math.floor(random() * board.sides.length)]!;
    const positions = new GridSolver({ ...board, squares }).positions(side);
    if (positions.length > 0) squares.push({ ...positions[Math.floor(random() ** 2 * positions.length)]!, side });
    left -= side * side;
  }
  return squares;
}
