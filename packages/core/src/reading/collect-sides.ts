import { InputError, locate } from '../input-error.ts';
import type { SideBatch } from '../packing/batch.ts';
import type { SquareId } from '../packing/document.ts';

export interface SideList {
  readonly sides: number[];
  readonly ids: (SquareId | undefined)[];
}

/** Reads the whole input into one list. An error that `check` throws gets the line number added. */
export async function collectSides(
  batches: AsyncIterable<SideBatch>,
  most: number,
  check: (side: number, index: number) => void,
): Promise<SideList> {
  const list: SideList = { sides: [], ids: [] };
  for await (const { sides, ids, lines } of batches) {
    for (const [at, side] of sides.entries()) {
      const index = list.sides.length;
      try {
        if (index === most) throw new InputError(`more than the limit of ${most} squares`);
        check(side, index);
      } catch (error) {
        throw locate(error, lines ? `line ${lines[at]}` : `square ${index}`);
      }
      list.sides.push(side);
      list.ids.push(ids?.[at]);
    }
  }
  return list;
}
