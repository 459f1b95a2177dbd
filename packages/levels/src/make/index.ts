import { type GridPosition, measureSnugness, type Random, seededRandom } from '@squarena/core';
import { GridSolver, startState } from '@squarena/grid';
import { listAwards } from '../awards.ts';
import type { DailyBoard } from '../daily.ts';
import type { Grade, Level } from '../levels.ts';
import { listImages } from '../symmetry.ts';
import { gradePuzzle, rateDifficulty } from './grade.ts';
import { measureReasons } from './mistakes.ts';
import { perfectOfferer, perfectPlacer, playOut } from './play.ts';
import { isWonBy, listPlayers, PLACERS } from './players.ts';
import { beatsHabits, type Draft, searchPuzzle, type Wanted } from './search.ts';
import { Selection } from './selection.ts';

type Graded = Draft & { readonly grade: Grade; readonly lesson?: string };

const SEED = 1;
const DAILY_BOARDS = 120;
/** The most levels that one simple player may win: a quarter of the placer's 38 levels after the lessons. */
const MOST_WINS = 9;

/** "9: 2 3 4" is a board of 9 with those sides. */
function parseBoards(text: string): GridPosition[] {
  return text.split(',').map((board) => {
    const [container, ...sides] = board.match(/\d+/g)!.map(Number);
    return { container: container!, sides };
  });
}

const SMALL = parseBoards('7: 2 3, 8: 2 3, 8: 2 3 4, 9: 2 3 4, 10: 2 3 4, 10: 3 4');
const MIDDLE = parseBoards('8: 2 3, 9: 2 3 4, 10: 2 3 4, 10: 2 3 5, 11: 3 4 5, 12: 3 4 5');
const LARGE = parseBoards('9: 2 3 4, 10: 2 3 4, 11: 2 3 5, 11: 3 4, 12: 3 4 5, 13: 3 4 5');
const RICH = parseBoards('8: 2 3 4, 9: 2 3 4, 10: 2 3 4, 10: 2 3 4 5, 12: 3 4 5');
const WHOLE = parseBoards(
  '7: 2 3, 10: 2 3 4, 12: 3 4 5, 10: 2 3 5, 13: 3 4 5, 15: 4 5 6, 9: 2 3 4, 6: 1 2 3, 12: 3 4, 13: 3 4',
);

export function* makeLevels(): Generator<Level> {
  const boards = WHOLE.map(findHardestSeed);
  const selection = new Selection(MOST_WINS);
  for (const board of boards) selection.add(board);
  const chapters: Record<string, (random: Random) => Graded[]> = {
    first: makeLessons,
    endgame: (random) =>
      findMany(10, SMALL, random, selection, {
        seat: 'placer',
        cover: [0.25, 0.55],
        isGraded: ({ moves, lookAhead }) => moves <= 4 && lookAhead <= 3,
      }),
    ahead: (random) =>
      findMany(10, MIDDLE, random, selection, {
        seat: 'placer',
        cover: [0.15, 0.4],
        isGraded: ({ moves, lookAhead }) => moves >= 5 && moves <= 6 && lookAhead >= 4,
      }),
    adversary: (random) =>
      findMany(10, RICH, random, selection, {
        seat: 'offerer',
        cover: [0.1, 0.45],
        isGraded: ({ moves, luck }) => moves >= 2 && moves <= 5 && luck <= 0.23,
      }),
    deep: (random) =>
      findMany(8, LARGE, random, selection, {
        seat: 'placer',
        cover: [0.03, 0.2],
        isGraded: ({ moves, lookAhead }) => moves >= 7 && lookAhead >= 5,
      }),
    board: () => boards,
  };
  for (const [at, [chapter, make]] of Object.entries(chapters).entries()) {
    // An id comes from the order of making, which never changes, so that stars stay with their levels.
    const levels = make(seededRandom(SEED, at)).map((puzzle, number) => {
      const awards = chapter === 'board' ? listAwards(puzzle.budget) : [puzzle.budget];
      return { id: `${chapter}-${number + 1}`, chapter, ...puzzle, awards, reasonLength: measureReasons(puzzle) };
    });
    yield* chapter === 'first' ? levels : levels.sort((a, b) => a.reasonLength - b.reasonLength);
  }
}

export function* makeDailyBoards(): Generator<DailyBoard> {
  const random = seededRandom(SEED, -1);
  const selection = new Selection();
  for (let day = 0; day < DAILY_BOARDS; day++) {
    const wanted = {
      seat: 'placer',
      cover: [0.05, 0.25],
      isHard: (draft: Draft) => beatsHabits(draft) && beatsEnterInAllMirrors(draft),
      isGraded: ({ moves }: Grade) => moves >= 6 && moves <= 9,
    } as const;
    const [{ container, sides, squares, budget, seed }] = findMany(1, LARGE, random, selection, wanted) as [Graded];
    yield { container, sides, squares, budget, seed };
  }
}

/** A daily board repeats turned or mirrored, so the player who only presses Enter must lose all eight images. */
function beatsEnterInAllMirrors(draft: Draft): boolean {
  return listImages(draft).every((squares) => !isWonBy({ ...draft, squares }, PLACERS['Enter alone']![0]!));
}

/** Finds `count` puzzles, and returns them with the easiest first. */
function findMany(
  count: number,
  boards: readonly GridPosition[],
  random: Random,
  selection: Selection,
  wanted: Omit<Wanted, 'board'>,
): Graded[] {
  const found: Graded[] = [];
  while (found.length < count) {
    const puzzle = searchPuzzle({ ...wanted, board: boards[Math.floor(random() * boards.length)]! }, random, 20);
    if (!puzzle || !selection.admits(puzzle)) continue;
    selection.add(puzzle);
    found.push(puzzle);
  }
  return found.sort((a, b) => rateDifficulty(a.grade) - rateDifficulty(b.grade));
}

/**
 * A level on an empty board has no squares to choose, so this picks the adversary's seed that beats the most players.
 */
function findHardestSeed(board: GridPosition): Graded {
  const budget = new GridSolver(board).value();
  const drafts = Array.from({ length: 24 }, (_, seed) => {
    const draft = { seat: 'placer', ...board, squares: [], budget, seed } as const;
    return { draft, wins: listPlayers('placer').filter((player) => isWonBy(draft, player)).length };
  });
  const { draft } = drafts.sort((a, b) => a.wins - b.wins)[0]!;
  return { ...draft, grade: gradePuzzle(draft) };
}

function makeLessons(random: Random): Graded[] {
  const given = (
    lesson: string,
    seat: Draft['seat'],
    board: string,
    budget: number,
    squares: Draft['squares'] = [],
  ): Graded => {
    const draft = { seat, ...parseBoards(board)[0]!, squares, budget, seed: 1 };
    return { ...draft, lesson, grade: gradePuzzle(draft) };
  };
  const found = (lesson: string, isHard: Wanted['isHard']): Graded => {
    const isGraded = ({ moves, luck }: Grade): boolean => moves >= 2 && moves <= 3 && luck >= 0.03;
    return {
      ...findMany(1, parseBoards('6: 2 3, 7: 2 3'), random, new Selection(), {
        seat: 'placer',
        cover: [0.2, 0.5],
        isHard,
        isGraded,
      })[0]!,
      lesson,
    };
  };
  const beats = (draft: Draft, name: string): boolean => !PLACERS[name]!.some((player) => isWonBy(draft, player));
  const opensSnugly = (draft: Draft): boolean => {
    const [, offered, placed] = playOut(startState(draft), perfectPlacer, perfectOfferer(draft.seed));
    return (
      placed!.squares.length > offered!.squares.length && measureSnugness(offered!, placed!.squares.at(-1)!) >= 0.75
    );
  };
  return [
    given(
      'The adversary buys squares from its purse. Place each one: if they all fit, you win.',
      'placer',
      '4: 2',
      12,
      [{ x: 0, y: 0, side: 2 }],
    ),
    given(
      'Before you place a square, look at what the purse can still buy, and keep room for that.',
      'placer',
      '5: 2 3',
      13,
    ),
    found(
      'The purse may buy one list or another, and you cannot know which. Keep room for each.',
      (draft) => beats(draft, 'Enter alone') && opensSnugly(draft),
    ),
    found(
      'A list must fit all at once: room for one 3 is not room for two. Sketch the list to be sure.',
      (draft) => beats(draft, 'keep the largest hole') && beats(draft, 'Enter alone'),
    ),
    found(
      'The snuggest place is not always safe. Choose the one where the whole list still fits.',
      (draft) => beats(draft, 'the snuggest fit') && beats(draft, 'Enter alone'),
    ),
    given(
      'Now you are the adversary. Find a list that you can buy and the board cannot hold, and send it.',
      'offerer',
      '5: 1 2 3',
      18,
    ),
  ];
}
