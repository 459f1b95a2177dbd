import { closest, distance } from 'fastest-levenshtein';

/** The name that was most likely meant, if any is close. */
export function suggestionFor(typed: string, names: readonly string[]): string | undefined {
  const plain = typed.toLowerCase();
  const nearest = closest(plain, names);
  if (distance(plain, nearest) <= Math.max(2, nearest.length / 3)) return nearest;
  return plain.length > 2 ? names.find((name) => name.includes(plain)) : undefined;
}
