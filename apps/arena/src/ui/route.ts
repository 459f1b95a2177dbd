import { useEffect, useState } from 'preact/hooks';

/** `#/game/12ab?x=1` is the path ["game", "12ab"] with the query x=1. */
export interface Route {
  readonly path: readonly string[];
  readonly query: URLSearchParams;
}

export function linkTo(...path: string[]): string {
  return `#/${path.map(encodeURIComponent).join('/')}`;
}

/** The address of the page's folder, which is also its server's. */
export function siteAddress(): string {
  return new URL('.', location.href).href.replace(/\/$/, '');
}

/** `visit` counts the changes of address, but for those that a page makes to mirror its own state. */
export function useRoute(): Route & { readonly visit: number } {
  const [route, setRoute] = useState(() => ({ ...currentRoute(), visit: 0 }));
  useEffect(() => {
    const follow = (): void => {
      setRoute(({ visit }) => ({ ...currentRoute(), visit: visit + 1 }));
      scrollTo(0, 0);
    };
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);
  return route;
}

/** A page's settings, mirrored in its address so that a link to it shows the same. */
export function useQuery<Settings extends Record<string, string>>(
  defaults: Settings,
): [Settings, (changes: Partial<Settings>) => void] {
  const [settings, setSettings] = useState<Settings>(() => ({
    ...defaults,
    ...Object.fromEntries(currentRoute().query),
  }));
  const change = (changes: Partial<Settings>): void => {
    const next = { ...settings, ...changes };
    const query = new URLSearchParams(Object.entries(next).filter(([key, value]) => value !== defaults[key]));
    history.replaceState(null, '', `${linkTo(...currentRoute().path)}${query.size > 0 ? `?${query}` : ''}`);
    setSettings(next);
  };
  return [settings, change];
}

function currentRoute(): Route {
  const [path = '', query] = location.hash.replace(/^#\/?/, '').split('?');
  return { path: path.split('/').filter(Boolean).map(decodeSafely), query: new URLSearchParams(query) };
}

function decodeSafely(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}
