import * as z from 'zod/mini';

/** A toy: fill a tower with unit squares. */
export const tower = {
  name: 'tower',
  fields: z.object({ floors: z.int().check(z.minimum(1)) }),
  setUp: ({ floors }) => ({
    settings: { mode: 'tower', game: 'survival', container: { width: 1, height: floors }, practice: false },
    board: 'tower/all',
  }),
  nextSide: () => 1,
  leaderboards: {
    seat: 'placer',
    lowerIsBetter: false,
    list: () => [{ id: 'tower/all', title: 'Towers', measure: 'Floors' }],
    score: ({ squares }) => squares.length,
  },
  words: { title: () => 'Tower', goal: () => 'Fill the tower.', result: ({ squares }) => `${squares.length} floors` },
  rematch: ({ squares }) => ({ mode: 'tower', floors: squares }),
};
