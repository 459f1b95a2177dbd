// Balogh, Dósa, Hvattum, Olaj, Szalkai and Tuza, "Covering a square with consecutive squares" (2025), model (2)-(6):
// the optimum is 0 if the squares 1..n cover a board of side K, and 1 if not. The binary x_i_j_r puts the top left
// cell of square r in row i and column j, counted from 1 at the top left. To break the board's symmetry, the largest
// square keeps to the top left quarter of its positions.
import { InputError, type Square } from '@squarena/core';

/** The model has about n^6 / 20 coefficients, which is five million at this n. */
export const MAX_MODEL_N = 21;
const MAX_MODEL_SIDE = 64;

/** The model in CPLEX LP format, in pieces. */
export function coverModelPieces(n: number, side: number): Iterable<string> {
  if (!Number.isInteger(n) || n < 1 || n > MAX_MODEL_N) {
    throw new InputError(`the model takes a whole n from 1 to ${MAX_MODEL_N}, not ${n}`);
  }
  if (!Number.isInteger(side) || side < n || side > MAX_MODEL_SIDE) {
    throw new InputError(`the model for n = ${n} takes a whole side from ${n} to ${MAX_MODEL_SIDE}, not ${side}`);
  }
  return linesOf(n, side);
}

/** The square that a variable x_i_j_r places on a board of side `size`. */
export function squareOfVariable(name: string, size: number): Square {
  const [row, column, side] = name.split('_').slice(1).map(Number) as [number, number, number];
  return { x: column - 1, y: size - row + 1 - side, side };
}

function* linesOf(n: number, size: number): Generator<string> {
  const sides = Array.from({ length: n }, (_, at) => at + 1);
  /** The positions of square r whose top left cell is in the given rows and columns. */
  function* variables(r: number, top = 1, bottom = size, left = 1, right = size): Generator<string> {
    const last = r === n ? Math.ceil((size - n + 1) / 2) : size - r + 1;
    for (let i = Math.max(1, top); i <= Math.min(bottom, last); i++) {
      for (let j = Math.max(1, left); j <= Math.min(right, last); j++) yield `x_${i}_${j}_${r}`;
    }
  }

  yield `\\ The optimum is 0 if and only if the squares 1..${n} cover a square of side ${size}.\n`;
  yield 'Minimize\n uncovered: y\nSubject To\n';
  for (const r of sides) yield ` place_${r}: ${wrapped([...variables(r)], ' + ')} = 1\n`;
  for (let i = 1; i <= size; i++) {
    for (let j = 1; j <= size; j++) {
      const covering = sides.flatMap((r) => [...variables(r, i - r + 1, i, j - r + 1, j)]);
      yield ` cover_${i}_${j}: ${wrapped(['y', ...covering], ' + ')} >= 1\n`;
    }
  }
  yield 'Bounds\n y >= 0\nBinary\n';
  for (const r of sides) yield ` ${wrapped([...variables(r)], ' ')}\n`;
  yield 'End\n';
}

/** Some readers of the format refuse lines of more than 255 characters. */
const TERMS_PER_LINE = 12;

function wrapped(terms: readonly string[], separator: string): string {
  return terms
    .map((term, at) => (at === 0 ? term : `${at % TERMS_PER_LINE === 0 ? '\n ' : ''}${separator}${term}`))
    .join('');
}
