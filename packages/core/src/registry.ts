import { InputError, quote } from './input-error.ts';
import { suggestionFor } from './suggestion.ts';

/** The entry called `name`, or an error that suggests the nearest name and lists them all. */
export function findByName<Entry extends { readonly name: string }>(
  entries: readonly Entry[],
  name: string,
  noun: string,
): Entry {
  const entry = entries.find((candidate) => candidate.name === name);
  if (entry) return entry;
  const names = entries.map((known) => known.name);
  const nearest = suggestionFor(name, names);
  throw new InputError(
    `unknown ${noun} ${quote(name)}; ${nearest ? `did you mean ${nearest}? Choose` : 'choose'} one of ${names.join(', ')}`,
  );
}
