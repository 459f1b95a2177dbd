/*
 * A line of the grid game as a short word for a link. Each field is a number in base 36, of a fixed width:
 * the version (1), the board's side (1), the first purse (3), the side on offer or 0 (1), how many squares were given (2),
 * the number of sides (1), each side (1), each square's x, y and side (3), and a checksum (3).
 */
import { type GameState, InputError, restOfGridGame, roundDown } from '@squarena/core';
import { playLine } from '@squarena/grid';
import { linkTo } from '../ui/route.ts';

const VERSION = 1;
const CHECKSUM_WIDTH = 3;
/** The largest prime of that width. So any one wrong letter, and any two that are swapped, change the checksum. */
const CHECKSUM_PRIME = 46_649;

const write = (number: number, width = 1): string => number.toString(36).padStart(width, '0');

/** The line that has led to this state. */
export function encodeLine({ size, budget, offer, given = 0, sides = [], squares }: GameState): string {
  const head = write(VERSION) + write(size.width) + write(budget!, 3) + write(offer?.side ?? 0) + write(given, 2);
  const numbers = [sides.length, ...sides, ...squares.map(roundDown).flatMap(({ x, y, side }) => [x, y, side])];
  const body = head + numbers.map((number) => write(number)).join('');
  return body + sumUp(body);
}

/** Throws an `InputError` for a code that is damaged, or whose moves the rules forbid. */
export function decodeLine(code: string): GameState[] {
  const body = code.toLowerCase().slice(0, -CHECKSUM_WIDTH);
  const damaged = new InputError('this link is damaged or cut short; copy the whole of it again');
  if (!/^[0-9a-z]+$/.test(body) || body + sumUp(body) !== code.toLowerCase()) throw damaged;
  let at = 0;
  function read(width = 1): number {
    at += width;
    if (at > body.length) throw damaged;
    return Number.parseInt(body.slice(at - width, at), 36);
  }
  if (read() !== VERSION) throw new InputError('this link comes from a newer Squarena than this site has');
  const [container, budget, offer, given] = [read(), read(3), read(), read(2)];
  const sides = Array.from({ length: read() }, () => read());
  const squares = [];
  while (at < body.length) squares.push({ x: read(), y: read(), side: read() });
  return playLine({ container, sides, budget, squares: squares.slice(0, given) }, squares.slice(given), offer);
}

/** The analysis board with this game, at one `step` of its line or at its end. */
export function linkToAnalysis(state: GameState, step?: number): string {
  return linkTo('analysis', encodeLine(state), ...(step === undefined ? [] : [String(step)]));
}

/** The position alone, without the moves that led to it. */
export function linkToPosition(state: GameState): string {
  const { budget } = restOfGridGame({ ...state, offer: null });
  return linkTo('position', encodeLine({ ...state, budget, given: state.squares.length }));
}

function sumUp(text: string): string {
  const sum = [...text].reduce((rest, letter) => (rest * 37 + Number.parseInt(letter, 36) + 1) % CHECKSUM_PRIME, 0);
  return write(sum, CHECKSUM_WIDTH);
}
