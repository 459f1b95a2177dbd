import type { GameState } from '@squarena/core';
import { type Advice, nameList } from '@squarena/grid';
import { nameCell } from '../board/cells.ts';
import type { Hint } from '../game/use-turn.ts';
import { markPositions } from './marks.ts';

/** A hint first names the list to worry about, and only its second step gives the move. */
export function writeHint(
  advice: Advice & { readonly worry?: readonly number[] },
  { offer, squares, given }: GameState,
): Hint {
  const { winner, winning, losing, sides, worry: list } = advice;
  if (winner !== (offer ? 'placer' : 'offerer'))
    return { text: `No move wins from here.${squares.length > given! ? ' Any mistake was an earlier one.' : ''}` };
  if (!offer) {
    const side = list?.[0] ?? sides.at(-1)!;
    const text = list
      ? `Your purse can buy ${nameList(list)}. Is there room for that?`
      : 'Look for a square that has no good place: wherever it goes, it leaves a list without room.';
    return { text, list, next: { text: `Send ${nameList([side])}, and you can force a win.`, list, sides: [side] } };
  }
  if (losing.length === 0) return { text: 'Every place wins here.' };
  const [position] = winning;
  const next = {
    text: `Put the square’s bottom left cell on a green dot, such as ${nameCell(position!)}.`,
    list,
    position,
    marks: markPositions({ winning, losing: [] }),
  };
  const text = list
    ? `The purse can still buy ${nameList(list)}. Keep room for that.`
    : 'Room for each list is not enough here: you will have to place the next square before you know the rest.';
  return { text, list, next };
}
