import { InputError } from '@squarena/core';
import type { Latest } from './use-latest.ts';

/** What `read` gives, or what is wrong with its input. */
export function catchInputError<Value>(read: () => Value): Latest<Value> {
  try {
    return { value: read() };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { error };
  }
}
