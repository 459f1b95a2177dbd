import { InputError, quote } from './input-error.ts';

/** The entry called `name`, or an error that lists the names there are. */
export function findByName<Entry extends { readonly name: string }>(
  entries: readonly Entry[],
  name: string,
  noun: string,
): Entry {
  const entry = entries.find((candidate) => candidate.name === name);
  if (entry) return entry;
  throw new InputError(
    `unknown ${noun} ${quote(name)}; choose one of ${entries.map((known) => known.name).join(', ')}`,
  );
}
