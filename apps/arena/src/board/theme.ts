const NAMES = ['ink', 'muted', 'line', 'accent', 'safe', 'danger', 'gold', 'tray', 'cell', 'stone', 'on-tile'] as const;
const TILE_COLOURS = 7;
/** The shape of a tile on a grid, in cells. */
export const GRID_TILE = { inset: 0.06, radius: 0.16 };

type Colours = Readonly<Record<(typeof NAMES)[number], string>>;

/** The page's colours, for what is drawn on a canvas. */
export type Theme = Colours & { readonly tiles: readonly string[] };

export const darkScheme: MediaQueryList = matchMedia('(prefers-color-scheme: dark)');
export const reducedMotion: MediaQueryList = matchMedia('(prefers-reduced-motion: reduce)');

export function readTheme(): Theme {
  const style = getComputedStyle(document.documentElement);
  const colour = (name: string): string => style.getPropertyValue(`--${name}`).trim();
  const tiles = Array.from({ length: TILE_COLOURS }, (_, at) => colour(`tile-${at}`));
  return Object.assign(Object.fromEntries(NAMES.map((name) => [name, colour(name)])) as Colours, { tiles });
}

/** The CSS colour of a grid's squares of this side. */
export function colourOfTile(side: number): string {
  return `var(--tile-${side % TILE_COLOURS})`;
}
