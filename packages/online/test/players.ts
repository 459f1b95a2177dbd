// Model opponents for the adversaries of the dynamic container.
import { overlaps, seededRandom } from '@squarena/core';
import { of } from 'rxjs';
import { tightestReply } from '../src/index.ts';

export const minimiser = ({ side }, { squares }) => of(tightestReply(squares, side));

/** Corners where the square touches something on its left and below, smallest container first. */
function snugPositions(squares, side, gap = 0) {
  const lefts = new Set([0, ...squares.map((square) => square.x + square.side + gap)]);
  const bottoms = new Set([0, ...squares.map((square) => square.y + square.side + gap)]);
  return [...bottoms]
    .flatMap((y) => [...lefts].map((x) => ({ x, y, side })))
    .filter((candidate) => !squares.some((square) => overlaps(square, candidate, 0)))
    .sort((a, b) => Math.max(a.x, a.y) - Math.max(b.x, b.y));
}

/** Offered the container's side, it asks `wantsCentre` whether to take the notch or to go beside the packing. */
export function chooser(wantsCentre) {
  return ({ index, side }, { squares, size }) => {
    const positions = snugPositions(squares, side);
    const beside = positions.find(({ x, y }) => Math.max(x, y) >= size.width);
    return of(side === size.width && !wantsCentre(index) ? beside : positions[0]);
  };
}

/** Leaves gaps of up to `looseness` of each side, and now and then passes over its best position. */
export function gapLeaver(seed, looseness) {
  const random = seededRandom(seed);
  return ({ side }, { squares }) => {
    const positions = snugPositions(squares, side, side * looseness * random());
    return of(positions[random() < 0.8 ? 0 : Math.floor(random() * Math.min(4, positions.length))]);
  };
}
