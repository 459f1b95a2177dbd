import { type AnyDocument, findByName, InputError, type Size } from '@squarena/core';
import type { ConsecutiveDocument } from './document.ts';
import type { Problem } from './layout.ts';
import { defaultMethod, METHODS, type Method } from './methods.ts';

export interface ConsecutiveRequest {
  readonly problem: Problem;
  readonly n: number;
  /** One of `consecutiveMethods(problem)`; by default `defaultMethod(problem, n)`. */
  readonly method?: string;
  /**
   * The default is 1. On one thread, a seed fixes the series of improvements, and the time limit decides where it ends.
   */
  readonly seed?: number;
  /** The time limit. By default it is the method's own. */
  readonly seconds?: number;
  /** For `expand`: the cover to start from. */
  readonly from?: AnyDocument;
  /** Called with the first layout and with each better one. */
  readonly onImprovement?: (document: ConsecutiveDocument) => void;
}

/** Throws an `InputError` unless the method exists and takes this n. */
export function methodOf({ problem, n, method: name = defaultMethod(problem, n) }: ConsecutiveRequest): Method {
  const method = findByName(METHODS[problem], name, `${problem} method`);
  if (Number.isInteger(n) && n >= 1 && n <= method.maxN) return method;
  throw new InputError(`${name} takes a whole n from 1 to ${method.maxN}, not ${n}`);
}

/** The time that is `seconds` from now, on the clock of `Date.now`. */
export function deadlineIn(seconds: number): number {
  if (!(seconds > 0)) throw new InputError(`a time limit must be above 0 seconds, not ${seconds}`);
  return Date.now() + 1000 * seconds;
}

export function checkWholeContainer({ width, height }: Size, most: number): void {
  if ([width, height].every((length) => Number.isInteger(length) && length >= 1 && length <= most)) return;
  throw new InputError(`the container's sides must be whole numbers from 1 to ${most}, not ${width} × ${height}`);
}
