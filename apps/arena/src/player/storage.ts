/** What the browser would not store, because it allows no storage or is full. It lasts until the page is left. */
const unsaved = new Map<string, unknown>();

/** A tab's own value comes first, so that two tabs can hold the two seats of one game. */
export function recall<Value>(key: string): Value | undefined {
  if (unsaved.has(key)) return unsaved.get(key) as Value;
  try {
    return JSON.parse(sessionStorage.getItem(key) ?? localStorage.getItem(key) ?? 'null') ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(key: string, value: unknown, where: () => Storage = () => localStorage): void {
  try {
    where().setItem(key, JSON.stringify(value));
    unsaved.delete(key);
  } catch {
    unsaved.set(key, value);
  }
}
