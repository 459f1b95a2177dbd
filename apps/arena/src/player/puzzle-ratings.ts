import { catchError, firstValueFrom, from, of, timeout } from 'rxjs';
import { hasServer, link } from '../host/link.ts';

/** A puzzle can be played at its first rating, so nobody waits longer than this for a better one. */
const PATIENCE_MS = 2000;

let loaded: Readonly<Record<string, number>> | undefined;

/** The ratings that real results had moved when this page first asked, by the puzzle's id. Without a server there are none. */
export async function loadPuzzleRatings(): Promise<Readonly<Record<string, number>>> {
  if (loaded || !hasServer) return loaded ?? {};
  return firstValueFrom(
    from(askServer()).pipe(
      timeout(PATIENCE_MS),
      catchError(() => of({})),
    ),
  );
}

async function askServer(): Promise<Readonly<Record<string, number>>> {
  loaded = (await link.request('puzzle:ratings', {})).ratings;
  return loaded;
}
