/** The page's colours, for what is drawn on a canvas. */
export interface Theme {
  readonly ink: string;
  readonly muted: string;
  readonly line: string;
  readonly floor: string;
  readonly accent: string;
  readonly danger: string;
}

export const darkScheme: MediaQueryList = matchMedia('(prefers-color-scheme: dark)');
export const reducedMotion: MediaQueryList = matchMedia('(prefers-reduced-motion: reduce)');

export function readTheme(): Theme {
  const style = getComputedStyle(document.documentElement);
  const colour = (name: string): string => style.getPropertyValue(`--${name}`).trim();
  return {
    ink: colour('ink'),
    muted: colour('muted'),
    line: colour('line'),
    floor: colour('floor'),
    accent: colour('accent'),
    danger: colour('danger'),
  };
}
