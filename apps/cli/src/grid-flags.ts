import { checkGridPosition, GRID_LIMITS, type GridPosition, InputError, locate } from '@squarena/core';
import { wholeFlag } from './flags.ts';
import { Input } from './input.ts';

export interface GridFlags {
  readonly container?: string;
  readonly sides?: string;
  readonly from?: string;
  readonly steps?: string;
}

/** A grid game's document is small. */
export const MAX_GRID_DOCUMENT_LENGTH = 1_000_000;

/** Reads a grid position from the flags. What they leave out may come from the document of `--from`. */
export async function readGridFlags(flags: GridFlags): Promise<Partial<GridPosition>> {
  const whole = (flag: string, text: string): number => wholeFlag(flag, text, 1, GRID_LIMITS.container);
  const container =
    flags.container === undefined ? undefined : whole('--container', flags.container.replace(/^(.+)[x×]\1$/i, '$1'));
  const sides = flags.sides
    ?.trim()
    .split(/\s*,\s*|\s+/)
    .map((side) => whole('--sides', side));
  if (flags.from === undefined) return { container, sides };

  const input = new Input(flags.from);
  try {
    const packing = await input.packing(MAX_GRID_DOCUMENT_LENGTH);
    const { width, height } = packing.container;
    if (width !== height) throw new InputError(`a grid is square, not ${width} × ${height}`);
    if ((container ?? width) !== width) throw new InputError(`its container has side ${width}, not ${container}`);
    const known = sides ?? packing.sides;
    if (!known) throw new InputError('it names no sides to offer; give --sides');
    return checkGridPosition({ container: width, sides: known, squares: packing.squares });
  } catch (error) {
    throw locate(error, input.name);
  }
}

export function stepsFlag(text: string | undefined): number | undefined {
  return text === undefined ? undefined : wholeFlag('--steps', text, 1, Number.MAX_SAFE_INTEGER);
}
