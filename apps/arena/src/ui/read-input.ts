import { checkSide, collectSides, decodeText, InputError, readSides } from '@squarena/core';

const MOST_MEGABYTES = 20;

/** The sides in pasted text or a file, in any format that the command line reads. */
export async function readInput(input: string | File, most: number): Promise<number[]> {
  if (typeof input !== 'string' && input.size > MOST_MEGABYTES * 1e6)
    throw new InputError(`the arena reads up to ${MOST_MEGABYTES} MB`);
  const text = typeof input === 'string' ? [input] : decodeText([new Uint8Array(await input.arrayBuffer())]);
  return (await collectSides(readSides(text), most, (side) => checkSide(side, 0))).sides;
}
