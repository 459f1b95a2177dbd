import { type AnyDocument, InputError, verifyPacking } from '@squarena/core';
import { searchWithBeams } from '../beam/search.ts';
import { inBestSquare } from '../construction.ts';
import { Contest } from '../contest.ts';
import { type Layout, squareOf } from '../layout.ts';
import { ALONE } from '../team.ts';
import { expandCover } from './expansion.ts';
import { coveringSlices } from './slices.ts';

/** Expands the given cover up to n. Without one, it searches with n - 1 squares and expands each cover found. */
export function expandCovers(contest: Contest): void {
  const { n, from, team } = contest.terms;
  if (from) {
    let layout = from;
    for (let largest = Math.max(...from.squares.map(({ side }) => side)); largest < n; largest++) {
      layout = expandCover(layout);
    }
    contest.offer(layout);
  } else if (n === 1) {
    contest.offer({ container: squareOf(1), squares: [{ x: 0, y: 0, side: 1 }] });
  } else {
    // The team's best side is for n squares, so it says nothing about this search.
    const terms = { ...contest.terms, n: n - 1, team: { ...ALONE, rank: team.rank } };
    const smaller = new Contest(terms, (layout) => contest.offer(expandCover(layout)));
    smaller.offer(inBestSquare(coveringSlices, 'cover', n - 1));
    searchWithBeams(smaller);
  }
}

/** Throws unless `document` covers a square, on whole coordinates, with distinct whole sides below n. */
export function expandableCover(document: AnyDocument, n: number): Layout {
  if (document.kind !== 'cover' || !('squares' in document)) {
    throw new InputError('expected a document of kind "cover", with a list of "squares"');
  }
  const { container, squares } = document;
  if (container.width !== container.height || !Number.isInteger(container.width) || container.width < 1) {
    throw new InputError(`expected a square container with a whole side, not ${container.width} × ${container.height}`);
  }
  const seen = new Set<number>();
  for (const [at, { x, y, side }] of squares.entries()) {
    const fault = (text: string): InputError => new InputError(text).at(`squares[${at}]`);
    if (![x, y, side].every(Number.isInteger)) throw fault('x, y and side must be whole numbers');
    if (side >= n) throw fault(`to be expanded to n = ${n}, a side must be below that, not ${side}`);
    if (seen.has(side)) throw fault(`side ${side} is used twice`);
    seen.add(side);
  }
  const verdict = verifyPacking(document);
  if (!verdict.legal) throw new InputError(verdict.reason);
  return { container, squares };
}
