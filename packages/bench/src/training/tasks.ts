// What an environment can be asked to play: a case of the benchmark, a level, or a level drawn at random.
import { documentOfGame, findByName, generateSequence, InputError, startGridGame } from '@squarena/core';
import { findWinner, LEVELS, type Level } from '@squarena/levels';
import { findAdversary } from '@squarena/online';
import { BENCH_CASES, type BenchCase, startOfContest } from '../cases.ts';
import { seedOfRun } from '../entrants/seeds.ts';
import { toDuelResult } from '../play/run.ts';
import { DuelTraining, SequenceTraining, scoreRun, type TrainingGame } from './games.ts';

export interface Episode {
  /** It picks a list or a level, where a task has several. */
  readonly run: number;
  /** A training seed. */
  readonly seed: number;
  /** With this, the game is that run of `squarena bench` with this `--seed`, and `seed` is not used. */
  readonly benchSeed?: number;
}

export interface Task {
  readonly name: string;
  /** The name of its score. */
  readonly measure: string;
  start(episode: Episode): TrainingGame;
}

const TASKS: readonly Task[] = [
  ...BENCH_CASES.map(taskOfCase),
  ...LEVELS.map((level) => taskOfLevels(level.id, [level])),
  taskOfLevels(
    'levels',
    LEVELS.filter(({ seat }) => seat === 'placer'),
  ),
];

export function findTask(name: string): Task {
  return findByName(TASKS, name, 'case or level');
}

export function listTasks(): string[] {
  return TASKS.map(({ name }) => name);
}

function taskOfCase(benchCase: BenchCase): Task {
  const { name, stream = name, container, measure, sequence, adversary, grid, isSearched } = benchCase;
  let opening: TrainingGame['start'] | undefined;
  function start({ run, seed: trainingSeed, benchSeed }: Episode): TrainingGame {
    if (benchSeed !== undefined && (isSearched || grid))
      throw new InputError(`the case ${name} has no fixed sequences, because bench finds them anew for each entrant`);
    const seed = benchSeed === undefined ? trainingSeed : seedOfRun(stream, benchSeed, run);
    if (adversary || grid) {
      opening ??= startOfContest(benchCase);
      const source = findAdversary(adversary?.source ?? 'perfect').create({ budget: opening.budget, seed });
      return new DuelTraining(opening, source, (end) =>
        scoreRun(toDuelResult(documentOfGame(end), end, 0, adversary?.source), measure),
      );
    }
    const lists = isSearched ? listKnownWorst(benchCase) : benchCase.lists;
    const sides = lists?.[run % lists.length] ?? generateSequence(sequence!.name, { ...sequence!.options, seed });
    return new SequenceTraining(container, sides[Symbol.iterator](), measure);
  }
  return { name, measure, start };
}

/** A search needs a finished player to attack. In its place come the sequences that are worst for the built-in ones. */
function listKnownWorst({ container }: BenchCase): (readonly number[])[] {
  return BENCH_CASES.flatMap((other) => (other.container === container && other.lists) || []);
}

/** A level is the same game each time, as it is for a person. */
function taskOfLevels(name: string, levels: readonly Level[]): Task {
  function start({ run }: Episode): TrainingGame {
    const level = levels[run % levels.length]!;
    const adversary = level.seat === 'placer' ? findAdversary('perfect').create({ seed: level.seed }) : null;
    return new DuelTraining(startGridGame(level), adversary, (end) => Number(findWinner(end) === level.seat));
  }
  return { name, measure: 'won', start };
}
