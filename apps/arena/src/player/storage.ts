/** Stands in when the browser allows no storage, so that a game still works until the page is left. */
const fallback = new Map<string, unknown>();

/** A tab's own value comes first, so that two tabs can hold the two seats of one game. */
export function recall<Value>(key: string): Value | undefined {
  try {
    return (
      JSON.parse(sessionStorage.getItem(key) ?? localStorage.getItem(key) ?? 'null') ?? (fallback.get(key) as Value)
    );
  } catch {
    return fallback.get(key) as Value | undefined;
  }
}

export function remember(key: string, value: unknown, where: () => Storage = () => localStorage): void {
  fallback.set(key, value);
  try {
    where().setItem(key, JSON.stringify(value));
  } catch {
    // The value stays in `fallback` until the page is left.
  }
}
