import type { Container, Size } from './geometry.ts';
import { InputError } from './input-error.ts';

/** The least side, as a fraction of the container's longer side: 64 tolerances. */
export const MIN_RELATIVE_SIDE = 2 ** -36;

// Between these limits, no area or ratio of areas overflows or underflows a double.
export const MIN_LENGTH = 1e-100;
export const MAX_LENGTH = 1e100;

/** Throws unless `side` is a valid side for a container whose longer side is `longerSide`. It need not fit. */
export function checkSide(side: number, longerSide: number): void {
  if (!(typeof side === 'number' && side >= MIN_RELATIVE_SIDE * longerSide && side >= MIN_LENGTH && side < Infinity)) {
    refuseSide(side, longerSide);
  }
}

/** This is separate from `checkSide`, so that the check is small enough to be inlined into hot loops. */
function refuseSide(side: number, longerSide: number): never {
  if (typeof side !== 'number') throw new InputError(`a side must be a number, not a value of type ${typeof side}`);
  if (Number.isNaN(side)) throw new InputError('side NaN is not a number');
  if (!Number.isFinite(side)) throw new InputError(`side ${side} is not finite`);
  if (side <= 0) throw new InputError(`side ${side} is not positive`);
  if (side >= MIN_RELATIVE_SIDE * longerSide) {
    throw new InputError(`side ${side} is too small: the least is ${MIN_LENGTH}`);
  }
  throw new InputError(
    `side ${side} is too small: the least is ${MIN_RELATIVE_SIDE * longerSide}, 2^-36 of the container's side ${longerSide}`,
  );
}

export function checkContainerSize(size: Size): void {
  for (const length of [size.width, size.height]) {
    if (!(typeof length === 'number' && length >= MIN_LENGTH && length <= MAX_LENGTH)) {
      throw new InputError(`a container's side must be between ${MIN_LENGTH} and ${MAX_LENGTH}, not ${length}`);
    }
  }
}

/** A container as a caller may give it: a number is the side of a square. */
export function toContainer(given: Container | number): Container {
  if (given === 'dynamic') return given;
  const size = typeof given === 'number' ? { width: given, height: given } : given;
  if (size?.width === undefined || size.height === undefined)
    throw new InputError("expected a container: a side such as 1024, { width: 300, height: 200 } or 'dynamic'");
  checkContainerSize(size);
  return size;
}
