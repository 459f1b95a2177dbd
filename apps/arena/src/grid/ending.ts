import { findLargestFit, type GameState } from '@squarena/core';
import { findMode } from '@squarena/host';
import { countStars, findLevel, findWinner, LEVELS, scoreCells } from '@squarena/levels';
import { nameCell } from '../board/cells.ts';
import type { Mark } from '../board/scene.ts';
import type { Ending } from '../game/ending.ts';
import type { GameProps } from '../game/game-props.ts';
import { startLevel } from '../game/start.ts';
import { noteDailyResult, noteStars } from '../player/progress.ts';
import { linkTo } from '../ui/route.ts';
import { counted, either, sentence } from '../ui/words.ts';
import { findPuzzle } from './puzzle.ts';
import { type Mistake, markWinningPositions } from './solver.ts';

const MOST_NAMED = 4;

export function findGridEnding({ view: { info, state }, ticket }: GameProps): Ending {
  const winner = findWinner(state);
  const isWon = winner !== null && winner === ticket?.seat;
  const loser = winner === 'placer' ? 'offerer' : 'placer';
  const puzzle = findPuzzle(info);
  const earned = puzzle ? countStars(puzzle, state) : 0;
  const stars = info.practice ? 0 : earned;
  const most = puzzle?.awards.length ?? 0;
  const advice = isWon && info.level && info.practice ? ' Win it without help for a star.' : '';
  return {
    headline: winner ? findMode(info.mode).words.result(state, ticket?.seat, info) : 'The game was broken off',
    paragraphs: [describeEnd(state, ticket?.seat) + advice],
    isWon,
    // The solver makes no mistakes, and a winner is not shown those of the other seat.
    loser: winner && !isWon && info[loser]?.kind !== 'built-in' ? loser : undefined,
    stars: !info.practice && (stars > 0 || most > 1) ? { won: stars, most } : undefined,
    next: info.level && ticket && (isWon || stars > 0) ? findNext(info.level) : undefined,
    keep() {
      if (info.level && earned > 0) noteStars(info.level, stars);
      if (puzzle && info.day && !info.practice)
        noteDailyResult(info.day, info.id, { cells: scoreCells(state), budget: puzzle.budget, stars });
    },
  };
}

function findNext(id: string): Ending['next'] {
  const level = LEVELS[LEVELS.indexOf(findLevel(id)) + 1];
  if (level) return { label: 'Next level', start: () => startLevel(level.id) };
  return { label: 'See all your stars', href: linkTo('levels') };
}

function describeEnd(state: GameState, seat?: string): string {
  const { offer, end, squares, given = 0 } = state;
  if (!findWinner(state)) return sentence(end!.reason);
  if (!offer) return `${counted(squares.length - given, 'square')} came, and there was room for every one.`;
  const placed = `${counted(scoreCells(state), 'cell')} placed`;
  if (findLargestFit(state).side >= offer.side)
    return `${seat === 'placer' ? 'You' : 'The placer'} gave up, with ${placed}.`;
  return `After ${placed}, the ${offer.side} × ${offer.side} square fits nowhere.`;
}

export function describeMistake({ index, positions, side }: Mistake, state: GameState, isMine: boolean): string {
  if (index === null) return 'No move would have won: this game was lost from the start.';
  const [whose, who] = isMine ? ['Your', 'You'] : ['The', side ? 'The adversary' : 'The placer'];
  const start = `${whose} first mistake was move ${index - (state.given ?? 0) + 1}`;
  if (side) return `${start}. ${who} could have won by sending a ${side}.`;
  const names = positions.map(nameCell);
  if (names.length > MOST_NAMED)
    names.splice(MOST_NAMED - 1, Infinity, `${names.length - MOST_NAMED + 1} other places`);
  const played = state.squares[index];
  const what = played ? `the ${played.side} on ${nameCell(played)}` : 'giving up';
  return `${start}, ${what}. ${who} could have won with ${either(names)}.`;
}

/** The marks for the board as it was just before the mistake. */
export function markMistake({ index, positions, side }: Mistake, { squares, offer }: GameState): Mark[] {
  if (side) return [];
  const played = squares[index!];
  const wins = markWinningPositions(positions, (played ?? offer)!.side);
  if (!played) return wins;
  return [
    { kind: 'outline', id: 'mistake', shape: played, tone: 'danger', style: 'bold' },
    { kind: 'cross', shape: played, tone: 'danger' },
    ...wins,
  ];
}
