import { type GameState, listAffordable } from '@squarena/core';
import { type Advice, nameList } from '@squarena/grid';
import { either } from '../ui/words.ts';

/** Who wins a position if nobody errs, and by which moves. */
export function describeAdvice(
  { winner, winning, losing, sides }: Advice,
  state: GameState,
): [headline: string, detail: string] {
  const headline = winner === 'placer' ? 'The placer wins' : 'The adversary wins';
  if (!state.offer) {
    if (sides.length > 1 && sides.length === listAffordable(state).length)
      return [headline, 'Every side that it can buy wins.'];
    if (sides.length > 0) return [headline, `It must send ${either(sides.map((side) => nameList([side])))}.`];
    const isOver = listAffordable(state).length === 0;
    return [headline, isOver ? 'The purse can buy nothing more.' : 'Whatever is sent, there is a safe place for it.'];
  }
  const square = `the ${state.offer.side}`;
  const places = winning.length + losing.length;
  if (places === 0) return [headline, `There is no room for ${square}.`];
  if (winning.length === 0) return [headline, `Every place for ${square} loses. Take one, and ask why.`];
  if (losing.length === 0) return [headline, `Every place for ${square} wins.`];
  return [headline, `The ${state.offer.side} wins in ${winning.length} of its ${places} places.`];
}
