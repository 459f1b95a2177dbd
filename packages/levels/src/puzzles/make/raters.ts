// The simulated players that give a puzzle its first rating. Each has a taste in moves, and checks the moves that it
// likes against the lists that the purse can buy, as far as it looks ahead.
import { listAffordable, measureSnugness, type Random } from '@squarena/core';
import { afterMove, findList, LONGEST_LIST } from '@squarena/grid';
import { keepCorners } from '../temptation.ts';
import type { PuzzlePlayer, Turn } from '../turn.ts';

export interface Rater {
  /** These ratings are assumed, and so set the scale. */
  readonly rating: number;
  /** The longest list that it checks. Past `LONGEST_LIST` it sees forks too. */
  readonly lookAhead: number;
  /** How much chance there is in its taste. At 1, chance counts about as much as all the rest. */
  readonly whim: number;
}

const SEES_FORKS = LONGEST_LIST + 1;

export const RATERS: readonly Rater[] = [
  { rating: 400, lookAhead: 0, whim: 3 },
  { rating: 700, lookAhead: 0, whim: 0.4 },
  { rating: 1000, lookAhead: 1, whim: 0.4 },
  { rating: 1300, lookAhead: 2, whim: 0.4 },
  { rating: 1600, lookAhead: 3, whim: 0.4 },
  { rating: 1900, lookAhead: 4, whim: 0.4 },
  { rating: 2200, lookAhead: 6, whim: 0.4 },
  { rating: 2500, lookAhead: SEES_FORKS, whim: 0.4 },
];

/** The chance of missing a reason that is just within reach. It halves with each square of look-ahead to spare. */
const OVERSIGHT = 0.2;

/** What the raters have worked out about a turn. All their games share it. */
interface Notes {
  /** For each position, from 0 to 1: the room it leaves, its snugness, a corner, and its distance from the middle. */
  readonly looks: readonly (readonly number[])[];
  /** For each position, the look-ahead that shows why it loses. */
  readonly depths: number[];
}

const notesByTurn = new WeakMap<Turn, Notes>();

/** A rater for one game, with a taste of its own. */
export function drawRater({ lookAhead, whim }: Rater, random: Random): PuzzlePlayer {
  const taste = [random(), random(), random() / 2, random() / 2];
  const sees = (depth: () => number): boolean =>
    lookAhead > 0 && depth() <= lookAhead && random() >= OVERSIGHT / 2 ** (lookAhead - depth());

  const place: PuzzlePlayer = (turn) => {
    const liked = readNotes(turn)
      .looks.map((look, move) => ({
        move,
        appeal: look.reduce((sum, value, at) => sum + value * taste[at]!, whim * random()),
      }))
      .sort((a, b) => b.appeal - a.appeal)
      .map(({ move }) => move);
    const patience = 2 + 2 * lookAhead;
    return liked.slice(0, patience).find((move) => !sees(() => measureMistake(turn, move))) ?? liked[patience] ?? 0;
  };

  const offer: PuzzlePlayer = (turn) => {
    const { depth, move } = findPlan(turn);
    return sees(() => depth) ? move : Math.floor(random() * turn.moves.length);
  };

  return (turn) => (turn.seat === 'placer' ? place(turn) : offer(turn));
}

/** The look-ahead that shows why a position loses. It is infinite for one that wins. */
function measureMistake(turn: Turn, move: number): number {
  const { depths } = readNotes(turn);
  depths[move] ??=
    turn.follow(move) === 'mistake'
      ? (findList(afterMove(turn.game, turn.squares[move]!))?.length ?? SEES_FORKS)
      : Infinity;
  return depths[move];
}

const plansByTurn = new WeakMap<Turn, { depth: number; move: number }>();

/** The adversary's plainest win: its first move, and the look-ahead that finds it. */
function findPlan(turn: Turn): { depth: number; move: number } {
  if (!plansByTurn.has(turn)) {
    const list = findList(turn.game);
    const move = list
      ? listAffordable(turn.state).indexOf(list[0]!)
      : turn.followAll().findIndex((outcome) => outcome !== 'mistake');
    plansByTurn.set(turn, { depth: list?.length ?? SEES_FORKS, move });
  }
  return plansByTurn.get(turn)!;
}

function readNotes(turn: Turn): Notes {
  if (!notesByTurn.has(turn)) {
    const { state, squares } = turn;
    const corners = keepCorners(squares);
    const looks = squares.map((square, rank) => {
      const slack = state.size.width - square.side;
      const fromMiddle = (Math.abs(2 * square.x - slack) + Math.abs(2 * square.y - slack)) / (2 * slack);
      return [3 / (3 + rank), measureSnugness(state, square), Number(corners.includes(square)), fromMiddle];
    });
    notesByTurn.set(turn, { looks, depths: [] });
  }
  return notesByTurn.get(turn)!;
}
