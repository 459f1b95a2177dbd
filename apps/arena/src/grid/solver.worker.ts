import { type GameState, type GridGame, UndecidedError } from '@squarena/core';
import { adviseTurn, explainLoss, findLesson, findWorry } from '@squarena/grid';
import { answerPuzzle } from '@squarena/levels/puzzle-play';
import { expose } from 'comlink';

/** As many as a host allows for a move, which is a few seconds. */
const STEPS = 10_000_000;

const QUESTIONS = {
  advice: (state: GameState) => adviseTurn(state, STEPS),
  hint: (state: GameState) => ({ ...adviseTurn(state, STEPS), worry: findWorry(state, STEPS) }),
  loss: (game: Required<GridGame>) => explainLoss(game, STEPS),
  lesson: (state: GameState, seat: 'placer' | 'offerer') => findLesson(state, seat, STEPS) ?? null,
  puzzle: answerPuzzle,
};

export type Questions = typeof QUESTIONS;

function answer(question: keyof Questions, inputs: unknown[]): unknown {
  try {
    return (QUESTIONS[question] as (...given: unknown[]) => unknown)(...inputs);
  } catch (error) {
    if (!(error instanceof UndecidedError)) throw error;
    throw new Error('this position is too hard to solve here; a smaller board or purse, or larger sides, would help');
  }
}

export type Solver = typeof answer;
expose(answer);
