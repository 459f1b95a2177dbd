import { InputError, quote } from '@squarena/core';

export function checkWhole(name: string, value: number, least: number, most: number): void {
  if (!Number.isInteger(value) || value < least || value > most)
    throw new InputError(
      `${name}: expected a whole number from ${least} to ${most}, not ${typeof value === 'string' ? quote(value) : value}`,
    );
}
