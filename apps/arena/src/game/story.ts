import type { GameInfo, SeatName } from '@squarena/client';
import { documentOfGame, formatNumber, formatPercent, type GameState } from '@squarena/core';
import { findMode } from '@squarena/host';
import { FreeSpace } from '@squarena/online';
import { traceProgress } from '../replay/progress.ts';
import { counted, sentence } from '../ui/words.ts';

const side = (value: number): string => formatNumber(value, 4);

export interface Story {
  readonly headline: string;
  /** Why the game ended. */
  readonly why: string;
  /** What the adversary did. */
  readonly how: string;
}

export function tellStory(info: GameInfo, state: GameState, seat?: SeatName): Story {
  const { outcome, reason } = state.end!;
  const why = sentence(reason);
  if (outcome === 'abandoned') return { headline: 'Abandoned', why, how: '' };
  if (outcome === 'forfeit') return { headline: 'Forfeited', why, how: '' };
  const headline = findMode(info.mode).words.result(state, seat);
  return { headline, why, how: state.game === 'growth' ? explainGrowth(state) : explainFixed(state) };
}

function explainGrowth({ squares, end }: GameState): string {
  if (end!.outcome === 'resigned' || squares.length === 0) return '';
  const { densities, sizeAt } = traceProgress(squares, null);
  const worst = densities.indexOf(Math.min(...densities));
  return worst === 0
    ? 'The box starts at the bottom left corner, so any gap there counts as empty.'
    : `With ${counted(worst, 'square')} the adversary built a box ${formatPercent(densities[worst - 1]!)} full. Then a square of side ${side(squares[worst]!.side)} took it from ${side(sizeAt(worst).width)} to ${side(sizeAt(worst + 1).width)} wide, and the new space was mostly empty.`;
}

function explainFixed(state: GameState): string {
  const { game, budget, squares, offer, density, container } = state;
  const filled = `${counted(squares.length, 'square')} filled ${formatPercent(density)} of the box`;
  if (!offer) return `${filled}, and none of them found it without room.`;
  const capacity = FreeSpace.around(container, squares).capacity();
  const room =
    offer.side <= capacity
      ? `although one of side ${side(capacity)} would have fitted`
      : offer.side < capacity * 1.001
        ? 'a hair more than the largest hole holds'
        : `when the largest hole held only ${side(capacity)}`;
  const how = `After ${filled} came one of side ${side(offer.side)}, ${room}.`;
  if (game === 'survival') return how;
  const within = budget === undefined ? '' : `, within the budget of ${formatPercent(budget)}`;
  return `${how} That made ${formatPercent(documentOfGame(state).breakingArea!)} offered in all${within}.`;
}
