import { findLargestFit, type GameState, listAffordable } from '@squarena/core';
import { findMode } from '@squarena/host';
import { countStars, findLevel, findWinner, LEVELS, scoreCells } from '@squarena/levels';
import type { Ending } from '../game/ending.ts';
import type { GameProps } from '../game/game-props.ts';
import { hasStarLeft, isStarWithheld, noteDailyResult, noteStars, readProgress } from '../player/progress.ts';
import { linkTo } from '../ui/route.ts';
import { counted, sentence } from '../ui/words.ts';
import { findLevelOrDaily } from './level-or-daily.ts';

export function findGridEnding({ view: { info, state }, ticket }: GameProps): Ending {
  const winner = findWinner(state);
  const isWon = winner !== null && winner === ticket?.seat;
  const loser = winner === 'placer' ? 'offerer' : 'placer';
  const puzzle = findLevelOrDaily(info);
  const earned = puzzle ? countStars(puzzle, state) : 0;
  const stars = info.practice ? 0 : earned;
  const most = puzzle?.awards.length ?? 0;
  const advice = isWon && info.level && info.practice ? adviseOnStars(info.level) : '';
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

function adviseOnStars(level: string): string {
  const progress = readProgress();
  if (!hasStarLeft(progress, level)) return '';
  return isStarWithheld(progress, level)
    ? ' Win it without help on another day for a star.'
    : ' Win it from the start, without help, for a star.';
}

function findNext(id: string): Ending['next'] {
  const level = LEVELS[LEVELS.indexOf(findLevel(id)) + 1];
  if (level) return { label: 'Next level', game: { mode: 'level', level: level.id } };
  return { label: 'On to the puzzles', href: linkTo('puzzles') };
}

function describeEnd(state: GameState, seat?: string): string {
  const { offer, end, squares, given = 0 } = state;
  if (!findWinner(state)) return sentence(end!.reason);
  const count = squares.length - given;
  if (!offer && listAffordable(state).length > 0)
    return `${seat === 'offerer' ? 'You' : 'The adversary'} gave up ${count === 0 ? 'at once' : `after ${counted(count, 'square')}`}.`;
  if (!offer) return `${counted(count, 'square')} came, and there was room for ${count === 1 ? 'it' : 'every one'}.`;
  const placed = `${counted(scoreCells(state), 'cell')} placed`;
  if (findLargestFit(state).side >= offer.side)
    return `${seat === 'placer' ? 'You' : 'The placer'} gave up${count === 0 ? ' at once' : `, with ${placed}`}.`;
  return `After ${placed}, the ${offer.side} × ${offer.side} square fits nowhere.`;
}
