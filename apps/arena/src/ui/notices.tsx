import type { ComponentChildren, JSX } from 'preact';
import { sentence } from './words.ts';

export function Loading({ what }: { what: string }): JSX.Element {
  return (
    <p class="loading" role="status">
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

export function Empty({ children }: { children: ComponentChildren }): JSX.Element {
  return <p class="empty">{children}</p>;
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
