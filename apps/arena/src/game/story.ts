import type { GameInfo, SeatName } from '@squarena/client';
import { documentOfGame, formatNumber, type GameState } from '@squarena/core';
import { FreeSpace } from '@squarena/online';
import { progressOf } from '../parts/progress-of.ts';
import { counted, fraction, percent, sentence } from '../parts/words.ts';

const side = (value: number): string => formatNumber(value, 4);

export function goalOf({ mode, game, budget }: GameInfo, seat: SeatName | undefined): string {
  if (seat === 'offerer' || mode === 'challenge') {
    if (game === 'growth')
      return 'Offer squares that leave the growing box as empty as possible, then stop. The lowest density counts.';
    return budget === undefined
      ? 'Offer squares until one is not placed. The less area that takes, the better.'
      : `Offer a square that cannot be placed, without passing a total area of ${fraction(budget)}.`;
  }
  if (game === 'growth')
    return 'Place each square for good. The box grows from its corner to hold them all; the emptiest it ever gets is the score. Par is 3/7.';
  if (game === 'survival') return 'Place each square for good, until one no longer fits. The area filled is the score.';
  return `Place every square for good. The adversary may offer ${fraction(budget!)} of the box in all, and wins if one square does not fit.`;
}

export interface Story {
  readonly headline: string;
  /** Why the game ended. */
  readonly why: string;
  /** What the adversary did. */
  readonly how: string;
}

export function storyOf(info: GameInfo, state: GameState): Story {
  const { outcome, reason } = state.end!;
  const why = sentence(reason);
  if (outcome === 'abandoned') return { headline: 'Abandoned', why, how: '' };
  if (outcome === 'forfeit') return { headline: 'Forfeited', why, how: '' };
  if (state.game !== 'growth') return { ...fixedStory(info, state), why };
  if (outcome === 'resigned' || state.minDensity === null) return { headline: 'Given up', why, how: '' };
  return { ...growthStory(state, state.minDensity), why };
}

function growthStory({ squares }: GameState, minDensity: number): Omit<Story, 'why'> {
  const { densities, sizeAt } = progressOf(squares, null);
  const worst = densities.indexOf(Math.min(...densities));
  const margin = 100 * (minDensity - 3 / 7);
  const verdict = margin >= 0 ? 'par reached' : `${formatNumber(-margin, 2)} points under par`;
  const how =
    worst === 0
      ? 'The box starts at the bottom left corner, so any gap there counts as empty.'
      : `With ${counted(worst, 'square')} the adversary built a box ${percent(densities[worst - 1]!)} full. Then a square of side ${side(squares[worst]!.side)} took it from ${side(sizeAt(worst).width)} to ${side(sizeAt(worst + 1).width)} wide, and the new space was mostly empty.`;
  return { headline: `${percent(minDensity)}: ${verdict}`, how };
}

function fixedStory({ mode, game, budget }: GameInfo, state: GameState): Omit<Story, 'why'> {
  const { squares, offer, density, container } = state;
  if (!offer) {
    const headline = mode === 'challenge' ? 'Not broken' : 'Every square placed: a win';
    return {
      headline,
      how: `${counted(squares.length, 'square')} filled ${percent(density)} of the box, and none of them found it without room.`,
    };
  }
  const capacity = FreeSpace.around(container, squares).capacity();
  const breakingArea = documentOfGame(state).breakingArea!;
  const room =
    offer.side <= capacity
      ? `although one of side ${side(capacity)} would have fitted`
      : offer.side < capacity * 1.001
        ? 'a hair more than the largest hole holds'
        : `when the largest hole held only ${side(capacity)}`;
  const how = `After ${counted(squares.length, 'square')} filled ${percent(density)} of the box came one of side ${side(offer.side)}, ${room}.`;
  if (game === 'survival') return { headline: `${percent(density)} filled`, how };
  const total = ` That made ${percent(breakingArea)} offered in all${budget === undefined ? '' : `, within the budget of ${percent(budget)}`}.`;
  return {
    headline: mode === 'challenge' ? `Broken with ${percent(breakingArea)}` : 'The adversary wins',
    how: how + total,
  };
}
