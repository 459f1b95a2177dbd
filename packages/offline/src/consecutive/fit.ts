import { InputError, locate, type PackingDocument, type Size } from '@squarena/core';
import { refereed } from './document.ts';
import { Walk } from './exhaustive.ts';
import { findPacking } from './pack/exact.ts';
import { checkWholeContainer, deadlineIn } from './request.ts';
import { ALONE, type Team } from './team.ts';

const MAX_SQUARES = 500;
const MAX_LENGTH = 100_000;

export interface FitRequest {
  readonly sides: readonly number[];
  readonly container: Size;
  readonly seconds: number;
}

/** For one thread of a team, `impossible` applies only to that thread's share of the search. */
export type FitAnswer = PackingDocument | 'impossible' | 'undecided';

/** Whether whole squares fit a whole container, by the branch and bound of `exact`. */
export function fitSquares({ sides, container, seconds }: FitRequest, team: Team = ALONE): FitAnswer {
  checkWholeContainer(container, MAX_LENGTH);
  for (const [index, side] of sides.entries()) {
    try {
      checkFitSide(side, index);
    } catch (error) {
      throw locate(error, `sides[${index}]`);
    }
  }
  const deadline = deadlineIn(seconds);
  const finding = findPacking(sides, container, new Walk(team, () => Date.now() < deadline));
  if (finding === 'none') return 'impossible';
  if (finding === 'stopped') return 'undecided';
  const unplaced = [...sides];
  const squares = finding.squares.map((square) => {
    const index = unplaced.indexOf(square.side);
    unplaced[index] = 0;
    return { index, ...square };
  });
  return { ...refereed({ kind: 'packing', container, squares }), algorithm: 'exact' };
}

/** Throws unless `fitSquares` takes `side` at this index of its list, so that a reader can stop at the first fault. */
export function checkFitSide(side: number, index: number): void {
  if (index >= MAX_SQUARES) throw new InputError(`the limit is ${MAX_SQUARES} squares`);
  if (!Number.isInteger(side) || side < 1) throw new InputError(`side ${side} is not a whole number of 1 or more`);
}
