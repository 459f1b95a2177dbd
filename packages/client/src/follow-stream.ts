import { defer, EMPTY, expand, map, type Observable, retry, throwError, timer } from 'rxjs';
import type { HostLink } from './host-link.ts';
import type { StreamInfo } from './protocol/answers.ts';
import { toDoubles } from './protocol/binary.ts';
import { hasCode } from './protocol/errors.ts';

export interface StreamView {
  readonly info: StreamInfo;
  /** The number of the first of `squares`. It jumps ahead when the watcher has fallen too far behind. */
  readonly first: number;
  /** x, y and side of each square since the last view. */
  readonly squares: Float64Array;
}

/** After a restart, a watcher may be back before the stream's owner. It waits ten seconds for the stream. */
const REOPENING = { tries: 40, pauseMs: 250 };

/** Follows a named stream live. It asks for more squares only after it has emitted the last view. */
export function followStream(link: HostLink, name: string): Observable<StreamView> {
  const read = (from?: number): Observable<StreamView> =>
    defer(async () => {
      const { info, first, squares } = await link.request('stream:watch', { name, from });
      return { info, first, squares: toDoubles(squares) };
    });
  return read().pipe(
    expand(({ info, first, squares }) => {
      const seen = first + squares.length / 3;
      if (info.ended && seen >= info.placed) return EMPTY;
      // An older server gives no id, and is not waited for.
      if (info.id === undefined) return read(seen);
      return read(seen).pipe(
        retry({ count: REOPENING.tries, delay: pauseIfUnknown }),
        map((view) => continued(info, seen, view)),
      );
    }),
  );
}

function pauseIfUnknown(error: unknown): Observable<unknown> {
  return hasCode(error, 'unknown-stream') ? timer(REOPENING.pauseMs) : throwError(() => error);
}

function continued(before: StreamInfo, seen: number, view: StreamView): StreamView {
  // Another stream has taken the name, so what is left of ours cannot be read any more.
  if (view.info.id !== before.id)
    return {
      info: { ...before, ended: true, ownerless: undefined },
      first: Math.max(seen, before.placed),
      squares: new Float64Array(),
    };
  // A stream that is being sent again has fewer squares than were seen, and gives none until it has caught up.
  return { ...view, first: Math.max(view.first, seen) };
}
