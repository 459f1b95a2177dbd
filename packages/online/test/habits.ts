// Players for a fixed box. They share no code with any adversary's models.
import { overlaps } from '@squarena/core';
import { map, of } from 'rxjs';

/** Takes the corner of least `cost`, and among equals the first that it finds: the leftmost. */
export function habitual(cost) {
  return ({ side }, { squares, size }) => {
    const stops = (axis) =>
      [0, ...squares.map((square) => square[axis] + square.side)]
        .filter((at) => at + side <= size.width)
        .sort((a, b) => a - b);
    const corners = stops('x').flatMap((x) => stops('y').map((y) => ({ x, y, side })));
    const isFree = (corner) => !squares.some((square) => overlaps(square, corner, 1e-14));
    return of(corners.sort((a, b) => cost(a.x, a.y) - cost(b.x, b.y)).find(isFree) ?? { resign: true });
  };
}

/** The player seen in a mirror. `flip` takes a square and the box's side, and must undo itself. */
export function mirrored(player, flip) {
  return (offer, state) => {
    const image = (square) => ({ ...square, ...flip(square, state.size.width) });
    return player(offer, { ...state, squares: state.squares.map(image) }).pipe(
      map((reply) => (reply.resign ? reply : image({ ...reply, side: offer.side }))),
    );
  };
}

export const inTheDiagonal = ({ x, y }) => ({ x: y, y: x });
export const leftToRight = ({ x, side }, width) => ({ x: width - x - side });
