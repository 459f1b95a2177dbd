import type { GameInfo } from '@squarena/client';
import { densityOf, formatPercent, type GameState, grownSide, LegalPositions, type Square } from '@squarena/core';
import { ADVERSARIES } from '@squarena/online';
import { FreeSpace } from '@squarena/space';

/** The density that a square would leave. */
export function densityAfter({ container, size, area }: GameState, { x, y, side }: Square): number {
  const grown = grownSide(size.width, x, y, side);
  return densityOf(area + side * side, container === 'dynamic' ? { width: grown, height: grown } : size);
}

export interface Danger {
  readonly text: string;
  /** Whether some corner would keep the game going. */
  readonly isAvoidable: boolean;
}

/** Whether this move would end the game, or let the adversary end it with its next square. */
export function findDanger(info: GameInfo, state: GameState, square: Square): Danger | null {
  const { container, squares, budget } = state;
  const adversary = ADVERSARIES.find(({ name }) => name === info.offerer?.name && info.mode === 'duel');
  const finalDensity = adversary?.finalDensity?.({ epsilon: info.epsilon }) ?? 0;
  const isFatal = (tried: Square): boolean => {
    const density = densityAfter(state, tried);
    if (budget === undefined) return density <= finalDensity;
    return FreeSpace.around(container, [...squares, tried]).capacity() ** 2 < budget - density;
  };
  if (!isFatal(square)) return null;
  const isAvoidable = new LegalPositions(state, square.side)
    .corners()
    .some((corner) => !isFatal({ ...corner, side: square.side }));
  if (budget !== undefined)
    return { isAvoidable, text: 'Here it leaves no room for a square that the adversary can afford.' };
  const text = isAvoidable
    ? `Here it ends the game, at ${formatPercent(densityAfter(state, square))}.`
    : 'This is your last square, wherever it goes.';
  return { isAvoidable, text };
}
