/** Why the tempting moves of a puzzle lose, or why its adversary wins. The words suit both seats. */
export const THEMES = {
  single: { title: 'One big square', summary: 'It all depends on room for one square that the purse can buy.' },
  alike: { title: 'All the same size', summary: 'The purse can buy several squares of one size. Do they all fit?' },
  mixed: { title: 'Mixed sizes', summary: 'Squares of different sizes need the same space.' },
  long: { title: 'A long list', summary: 'It takes four squares or more to run out of room, so count with care.' },
  fork: { title: 'Fork', summary: 'Wherever one square goes, the purse can then buy something that does not fit.' },
} as const satisfies Record<string, { title: string; summary: string }>;

export type Theme = keyof typeof THEMES;

export const THEME_IDS = Object.keys(THEMES) as readonly Theme[];
