// Balogh, Dósa, Hvattum, Olaj, Szalkai and Tuza, "Covering a square with consecutive squares" (2025), Algorithm 1:
// when every square of a cover grows by 1, the covered side grows by about the fewest squares across it. By Remark 2
// the second direction is worked out only after the first has been expanded.
//
// Departures: we try both orders of the directions. Where they gain unequally the longer side is cropped, where the
// paper expands again. The new unit square is left over.
import { type Rectangle, rectangleOf } from '@squarena/core';
import { type Layout, movedInside, squareOf } from '../layout.ts';

/** Turns a cover of a square with sides up to n into a cover of a larger square with sides from 2 to n + 1. */
export function expandCover({ container, squares }: Layout): Layout {
  const rectangles = squares.map((square) => rectangleOf(movedInside(square, container)));
  const one = expandBothWays(rectangles, container.width);
  const other = expandBothWays(rectangles.map(transposed), container.width);
  return other.container.width > one.container.width ? other : one;
}

function expandBothWays(rectangles: readonly Rectangle[], side: number): Layout {
  const wide = widen(rectangles, side);
  const tall = widen(wide.rectangles.map(transposed), side);
  return {
    container: squareOf(side + Math.min(wide.gain, tall.gain)),
    squares: tall.rectangles.map(({ x, y, width }) => ({ x: y, y: x, side: width })),
  };
}

/** Algorithm 1, for a cover of `columns` columns. A shift is the paper's h, and the gain is its s. */
function widen(rectangles: readonly Rectangle[], columns: number): { rectangles: Rectangle[]; gain: number } {
  const shifts = new Map<Rectangle, number>();
  let gain = Infinity;
  for (const rectangle of rectangles.toSorted((a, b) => a.x - b.x)) {
    const { x, y, width, height } = rectangle;
    let shift = x === 0 ? 0 : Infinity;
    shifts.forEach((otherShift, other) => {
      const isInColumnBefore = other.x < x && x <= other.x + other.width;
      if (isInColumnBefore && other.y < y + height && y < other.y + other.height)
        shift = Math.min(shift, otherShift + 1);
    });
    shifts.set(rectangle, shift);
    if (x + width >= columns) gain = Math.min(gain, shift + 1);
  }
  return {
    rectangles: rectangles.map((old) => ({
      ...old,
      x: old.x + Math.min(shifts.get(old)!, gain - 1),
      width: old.width + 1,
    })),
    gain,
  };
}

function transposed({ x, y, width, height }: Rectangle): Rectangle {
  return { x: y, y: x, width: height, height: width };
}
