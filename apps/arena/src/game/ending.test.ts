import { applyEvent, documentOfGame, startEvent, UNIT_SQUARE, verifyPacking } from '@squarena/core';
import { findLesson } from '@squarena/grid';
import { expect, test } from 'vitest';
import { findGridEnding } from '../grid/ending.ts';
import { describeAnswer, describeMistake, describeWhy } from '../grid/reason-words.ts';
import { findPaperEnding } from '../papers/ending.ts';

const PERSON = { name: 'Ada', kind: 'person' };
const BUILT_IN = { kind: 'built-in' };
const GRID = { game: 'grid', container: { width: 5, height: 5 }, sides: [2, 3], budget: 13 };
const BUDGET = { game: 'budget', container: UNIT_SQUARE, budget: 0.5 };
const GROWTH = { game: 'growth', container: 'dynamic' };
const RICH = { ...GRID, budget: 18 };
const PAPER_ADVERSARY = { mode: 'duel', offerer: { name: 'three-sevenths', kind: 'built-in' } };

/** A move is a side, and its x and y unless it stayed on offer. */
function end(start, moves, outcome, info = {}) {
  const events = moves.flatMap(([side, x, y], index) => [
    { type: 'square', index, side },
    ...(x === undefined ? [] : [{ type: 'placed', square: { index, x, y, side } }]),
  ]);
  const reason = outcome === 'forfeit' ? 'the placer left the game' : 'nobody moved for a day';
  const state = [startEvent(start), ...events, { type: 'end', outcome, reason }].reduce(applyEvent, null);
  expect(verifyPacking(documentOfGame(state)).legal).toBe(true);
  const mode = start.game === 'grid' ? 'grid' : 'match';
  return { state, info: { mode, game: start.game, budget: start.budget, placer: PERSON, offerer: PERSON, ...info } };
}

/** All that the page says to one reader, but for its buttons. */
function read(view, seat) {
  const findEnding = view.state.game === 'grid' ? findGridEnding : findPaperEnding;
  const { headline, paragraphs, loser, isWon } = findEnding({ view, ticket: seat && { seat } });
  const lesson = loser && (findLesson(view.state, loser) ?? null);
  const taught = lesson ? [describeWhy(lesson, seat), describeAnswer(lesson, seat)] : [];
  const said = [
    `${headline}${isWon ? ' 🎉' : ''} |`,
    ...paragraphs,
    loser && describeMistake(lesson, loser, 0, seat),
    ...taught,
  ];
  return said.filter(Boolean).join(' ');
}

// biome-ignore format: a row for each ending
const ENDINGS = {
  'grid, all placed': () => end(GRID, [[2, 0, 0], [3, 2, 2]], 'finished'),
  'grid, all placed against the solver': () => end(GRID, [[2, 0, 0], [3, 2, 2]], 'finished', { offerer: BUILT_IN }),
  'grid, no room': () => end(GRID, [[2, 1, 1], [3]], 'resigned'),
  'grid, the placer gives up': () => end(GRID, [[3]], 'resigned'),
  'grid, the adversary errs': () => end(RICH, [[2, 0, 0], [3, 2, 2], [2, 3, 0]], 'finished'),
  'grid, the adversary gives up': () => end(RICH, [], 'finished'),
  'grid, lost from the start': () => end(RICH, [[3, 0, 0], [3]], 'resigned'),
  'grid, forfeit': () => end(GRID, [[3]], 'forfeit'),
  'grid, abandoned': () => end(GRID, [[3]], 'abandoned'),
  'budget, all placed': () => end(BUDGET, [[0.5, 0, 0], [0.5, 0.5, 0]], 'finished'),
  'budget, the adversary stops at once': () => end(BUDGET, [], 'finished'),
  'budget, no room': () => end(BUDGET, [[0.2, 0.4, 0.4], [0.5]], 'resigned'),
  'budget, the placer gives up': () => end(BUDGET, [[0.2, 0, 0], [0.5]], 'resigned'),
  'budget, forfeit': () => end(BUDGET, [[0.2]], 'forfeit'),
  'budget, abandoned': () => end(BUDGET, [[0.2]], 'abandoned'),
  'growth, played out': () => end(GROWTH, [[1, 0, 0], [2, 1, 0]], 'finished'),
  'growth, the adversary stops at once': () => end(GROWTH, [], 'finished'),
  'growth, the placer gives up': () => end(GROWTH, [[1, 0, 0], [2]], 'resigned'),
  'growth, at the bound': () => end(GROWTH, [[1, 0, 0], [1, 1, 0]], 'finished', PAPER_ADVERSARY),
  'growth, below the bound': () => end(GROWTH, [[1, 0, 0], [1, 2, 0]], 'finished', PAPER_ADVERSARY),
  'survival': () => end({ game: 'survival', container: UNIT_SQUARE }, [[0.2, 0.4, 0.4], [0.5]], 'resigned', { mode: 'survival', offerer: BUILT_IN }),
  'challenge, broken': () => end({ ...BUDGET, budget: undefined }, [[0.6, 0, 0], [0.5]], 'resigned', { mode: 'challenge', placer: BUILT_IN }),
  'challenge, held': () => end({ ...BUDGET, budget: undefined }, [[0.6, 0, 0]], 'finished', { mode: 'challenge', placer: BUILT_IN }),
};

test('every ending has its words, for each seat and for a spectator', async () => {
  const table = Object.entries(ENDINGS).map(([name, play]) => {
    const view = play();
    const seats = ['placer', 'offerer'].filter((seat) => view.info[seat].kind === 'person');
    return [name, ...[...seats, undefined].map((seat) => `  ${seat ?? 'spectator'}: ${read(view, seat)}`)].join('\n');
  });
  await expect(`${table.join('\n\n')}\n`).toMatchFileSnapshot('endings.txt');
});
