import { followStream, hasCode, type StreamInfo, type StreamView } from '@squarena/client';
import type { PlacedSquare } from '@squarena/core';
import {
  catchError,
  defer,
  filter,
  type Observable,
  of,
  repeat,
  scan,
  switchMap,
  take,
  tap,
  throwError,
  timer,
} from 'rxjs';
import { link } from '../host/link.ts';

const MOST_SHOWN = 400_000;
const LOOK_AGAIN_MS = 1000;

export interface Shown {
  readonly info: StreamInfo;
  /** Grows in place: a copy for each batch would cost more than drawing it. */
  readonly squares: PlacedSquare[];
}

/** Follows whichever stream has this name, one after another. It emits null while there is none. */
export function followName(name: string): Observable<Shown | null> {
  let last: StreamInfo | undefined;
  return followStream(link, name).pipe(
    scan<StreamView, Shown, null>(extended, null),
    catchError(nullIfUnknown),
    tap((shown) => {
      last = shown?.info;
    }),
    repeat({ delay: () => awaitAnother(name, last) }),
  );
}

/** Emits once the name has a stream other than `last`, which has ended. */
function awaitAnother(name: string, last?: StreamInfo): Observable<unknown> {
  const look = (): Promise<{ info: StreamInfo }> => link.request('stream:watch', { name, from: last?.placed });
  return timer(LOOK_AGAIN_MS).pipe(
    switchMap(() => defer(look).pipe(catchError(nullIfUnknown))),
    repeat(),
    filter((found) => found !== null && (found.info.id !== last?.id || !found.info.ended)),
    take(1),
  );
}

function nullIfUnknown(error: unknown): Observable<null> {
  return hasCode(error, 'unknown-stream') ? of(null) : throwError(() => error);
}

function extended(shown: Shown | null, { info, first, squares: numbers }: StreamView): Shown {
  const known = shown?.squares ?? [];
  const squares = known.length > MOST_SHOWN ? known.slice(-MOST_SHOWN / 4) : known;
  for (let at = 0; at < numbers.length; at += 3)
    squares.push({ index: first + at / 3, x: numbers[at]!, y: numbers[at + 1]!, side: numbers[at + 2]! });
  return { info, squares };
}
