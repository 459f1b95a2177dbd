import type { GameState } from '@squarena/core';
import { titleOfBuiltIn } from '@squarena/host';
import { findAlgorithm } from '@squarena/online';
import type { Hint } from '../game/use-turn.ts';

/** Where an algorithm would put the offered square: on this board if it can take over, or else on its own. */
export function findHint(name: string, { container, squares, offer }: GameState): Hint {
  const entry = findAlgorithm(name);
  const algorithm = entry.takeOver?.(container, squares) ?? entry.create(container);
  if (!entry.takeOver) for (const { side } of squares) algorithm.place(side);
  const placement = algorithm.place(offer!.side);
  if (!placement) return { text: `${titleOfBuiltIn(name)} would have no place for this square.` };
  const caveat = entry.takeOver
    ? ''
    : ' It plans for its own packing, so your square takes the nearest free spot in yours.';
  return { position: placement, text: `${titleOfBuiltIn(name)}: ${entry.rules[placement.rule ?? ''] ?? ''}${caveat}` };
}
