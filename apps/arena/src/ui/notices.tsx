import type { JSX } from 'preact';
import { sentence } from './words.ts';

export function Loading({ what }: { what: string }): JSX.Element {
  return (
    <p class="muted" role="status">
      {what}…
    </p>
  );
}

export function Problem({ error }: { error?: Error | null }): JSX.Element | null {
  return error ? (
    <p class="problem" role="alert">
      {sentence(error.message)}
    </p>
  ) : null;
}

/** A whole page that could not be shown, or not yet. */
export function PageNotice({ title, error }: { title: string; error?: Error }): JSX.Element {
  return (
    <main class="page narrow">
      <h1>{title}</h1>
      {error ? <Problem error={error} /> : <Loading what="Loading" />}
      {error && (
        <a class="button" href="#/">
          Back to the games
        </a>
      )}
    </main>
  );
}
