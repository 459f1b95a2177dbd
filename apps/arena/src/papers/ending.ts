import type { GameInfo } from '@squarena/client';
import { documentOfGame, formatFraction, formatPercent, type GameState } from '@squarena/core';
import { findMode } from '@squarena/host';
import { PAR } from '@squarena/online';
import { FreeSpace } from '@squarena/space';
import type { Ending } from '../game/ending.ts';
import type { GameProps } from '../game/game-props.ts';
import { noteBudgetWon } from '../player/progress.ts';
import { traceProgress } from '../replay/progress.ts';
import { counted, formatSide, sentence } from '../ui/words.ts';
import { BUDGETS } from './budgets.ts';
import { CONCLUSION } from './walk-through.ts';

export function findPaperEnding({ view: { info, state }, ticket }: GameProps): Ending {
  const seat = ticket?.seat;
  const { outcome, reason } = state.end!;
  if (outcome === 'abandoned' || outcome === 'forfeit') {
    const headline = outcome === 'abandoned' ? 'Abandoned' : 'Broken off';
    return { headline, paragraphs: [sentence(reason)], isWon: false, keep() {} };
  }
  const headline = findMode(info.mode).words.result(state, seat, info);
  if (state.game === 'growth') {
    const isWon = seat === 'placer' && info.mode === 'duel' && outcome === 'finished' && state.minDensity! >= PAR;
    const paragraphs = [judgeGrowth(info, state), ticket?.isGuided ? CONCLUSION : explainGrowth(state)];
    return { headline, paragraphs, isWon, keep() {} };
  }
  const isWon = state.game === 'budget' && seat === (outcome === 'finished' ? 'placer' : 'offerer');
  const isRungWon = isWon && info.mode === 'duel';
  const { budget } = (isRungWon && BUDGETS.find((rung) => rung.budget > info.budget!)) || {};
  const game = { mode: 'duel', adversary: 'spoiler', budget, practice: info.practice } as const;
  return {
    headline,
    paragraphs: [explainFixed(state)],
    isWon,
    next: budget ? { label: `Next budget: ${formatFraction(budget)}`, game } : undefined,
    keep: () => void (isRungWon && !info.practice && noteBudgetWon(info.budget!)),
  };
}

function judgeGrowth({ mode, offerer }: GameInfo, { minDensity, end }: GameState): string {
  if (minDensity === null || end!.outcome === 'resigned') return '';
  const lowest = `At its emptiest the box was ${formatPercent(minDensity)} full.`;
  if (mode !== 'duel' || offerer!.name === 'four-thirds') return lowest;
  if (offerer!.name !== 'three-sevenths')
    return `${lowest} This adversary takes even the best play a little below 3/7.`;
  return minDensity >= PAR
    ? `${lowest} This adversary can push anyone as close to 3/7 as it likes, so the game cannot be won. Reaching that bound is the best there is.`
    : `${lowest} Careful play holds out down to 3/7, or ${formatPercent(PAR)}.`;
}

function explainGrowth({ squares, end }: GameState): string {
  if (end!.outcome === 'resigned' || squares.length === 0) return '';
  const { densities, sizeAt } = traceProgress(squares, null);
  const worst = densities.indexOf(Math.min(...densities));
  return worst === 0
    ? 'The box starts at the bottom left corner, so any gap there counts as empty.'
    : `With ${counted(worst, 'square')} the adversary built a box ${formatPercent(densities[worst - 1]!)} full. Then a square of side ${formatSide(squares[worst]!.side)} took it from ${formatSide(sizeAt(worst).width)} to ${formatSide(sizeAt(worst + 1).width)} wide, and filled too little of the new space.`;
}

function explainFixed(state: GameState): string {
  const { game, budget, squares, offer, density, container } = state;
  const filled = `${counted(squares.length, 'square')} filled ${formatPercent(density)} of the box`;
  if (!offer && squares.length === 0) return 'No square was sent.';
  if (!offer) return `${filled}, and there was room for ${squares.length === 1 ? 'it' : 'every one'}.`;
  const capacity = FreeSpace.around(container, squares).capacity();
  const room =
    offer.side <= capacity
      ? `and it was not placed, although there was room`
      : offer.side < capacity * 1.001
        ? 'a hair more than the largest hole holds'
        : `when the largest hole held only ${formatSide(capacity)}`;
  const how = `After ${filled} came one of side ${formatSide(offer.side)}, ${room}.`;
  if (game === 'survival') return how;
  const within = budget === undefined ? '' : `, within the budget of ${formatPercent(budget)}`;
  return `${how} That made ${formatPercent(documentOfGame(state).breakingArea!)} offered in all${within}.`;
}
