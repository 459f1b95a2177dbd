// Many games that take one step in one call, by the conventions of Gymnasium's vector environments.
import { InputError, MAX_SEED, type PackingDocument } from '@squarena/core';
import { checkWhole } from '../check-whole.ts';
import { seedOfEpisode } from '../entrants/seeds.ts';
import type { TrainingGame } from './games.ts';
import { type Choices, FEATURES, Observer, readView, type View } from './observer.ts';
import { findTask, type Task } from './tasks.ts';

export { listTasks } from './tasks.ts';
export { FEATURES };

export interface EnvOptions extends Partial<View> {
  readonly task: string;
  readonly count: number;
  /** Default: `training`. */
  readonly sequences?: 'training' | 'bench';
  /** The slots of the `count` that this one plays, when several processes share the work. Default: all. */
  readonly slots?: readonly [first: number, end: number];
}

/** What one slot reports after a reset or a step. */
export interface Report {
  /** It is 0 once the game is over, and for a learner that offers. */
  readonly side: number;
  /** A game that is over has none. */
  readonly choices: Choices;
  readonly reward: number;
  /** It is set in the step that ends the game. */
  readonly score?: number;
  readonly image?: Float32Array;
}

interface Slot {
  /** The seed of the latest reset, and the stream of it that this slot draws from. */
  readonly seed: number;
  readonly stream: number;
  readonly episode: number;
  readonly game: TrainingGame;
  readonly observer: Observer;
  choices: Choices;
  rewarded: number;
}

const MOST_GAMES = 65_536;
const NO_CHOICES: Choices = { rows: new Float64Array(), count: 0 };

export class VectorEnv {
  readonly task: Task;
  private readonly view: View;
  private readonly first: number;
  private readonly length: number;
  private slots: Slot[] = [];

  constructor(private readonly options: EnvOptions) {
    const { task, count, sequences = 'training', slots: [first, end] = [0, count], maxCandidates, image } = options;
    checkWhole('count', count, 1, MOST_GAMES);
    if (sequences !== 'training' && sequences !== 'bench')
      throw new InputError(`sequences: expected training or bench, not ${sequences}`);
    this.task = findTask(task);
    this.view = readView({ maxCandidates, image });
    this.first = first;
    this.length = end - first;
  }

  /**
   * Starts a game in every slot. With one seed, each slot gets sequences of its own. With a seed for each of the `count`,
   * slots with equal seeds get the same. With none, each slot goes on to its next episode.
   */
  reset(seed?: number | readonly number[]): Report[] {
    const { count } = this.options;
    if (seed === undefined && this.slots.length === 0) throw new InputError('the first reset needs a seed');
    if (typeof seed === 'object' && seed.length !== count)
      throw new InputError(`expected one seed or ${count}, not ${seed.length}`);
    for (const one of seed === undefined ? [] : [seed].flat()) checkWhole('a seed', one, 0, MAX_SEED);
    this.slots = Array.from({ length: this.length }, (_, at) => {
      const slot = this.first + at;
      if (seed === undefined) return this.startNext(this.slots[at]!);
      return typeof seed === 'number' ? this.startGame(seed, slot, 0) : this.startGame(seed[slot]!, 0, 0);
    });
    return this.slots.map((slot) => this.report(slot, false));
  }

  /** A slot whose game has ended ignores its action, and starts its next game. A wrong action changes no slot. */
  step(actions: ArrayLike<number>): Report[] {
    this.checkReset();
    if (actions.length !== this.length) throw new InputError(`expected ${this.length} actions, not ${actions.length}`);
    for (const [at, { game, choices }] of this.slots.entries())
      if (!game.isOver) checkWhole(`the action of game ${this.first + at}`, actions[at]!, 0, choices.count - 1);
    return this.slots.map((slot, at) => {
      if (slot.game.isOver) {
        this.slots[at] = this.startNext(slot);
        return this.report(this.slots[at], false);
      }
      const { game, observer, choices } = slot;
      const row = actions[at]! * FEATURES.length;
      const placed = game.play(game.sides?.[actions[at]!] ?? { x: choices.rows[row]!, y: choices.rows[row + 1]! });
      if (placed) observer.add(placed);
      return this.report(slot, true);
    });
  }

  document(slot: number): PackingDocument {
    this.checkReset();
    checkWhole('the game', slot, this.first, this.first + this.length - 1);
    return this.slots[slot - this.first]!.game.document();
  }

  private checkReset(): void {
    if (this.slots.length === 0) throw new InputError('call reset first');
  }

  private startNext({ seed, stream, episode }: Slot): Slot {
    return this.startGame(seed, stream, episode + 1);
  }

  private startGame(seed: number, stream: number, episode: number): Slot {
    const { count, sequences } = this.options;
    const isBench = sequences === 'bench';
    const ownSeed = seedOfEpisode(seed, stream, episode);
    const game = this.task.start({
      run: isBench ? stream + count * episode : ownSeed,
      seed: ownSeed,
      benchSeed: isBench ? seed : undefined,
    });
    return { seed, stream, episode, game, observer: new Observer(game.start), choices: NO_CHOICES, rewarded: 0 };
  }

  private report(slot: Slot, hasMoved: boolean): Report {
    const { game, observer } = slot;
    const { maxCandidates, image } = this.view;
    if (game.isOver) slot.choices = NO_CHOICES;
    else if (game.sides) slot.choices = observer.observeSides(game.sides.slice(0, maxCandidates));
    else slot.choices = observer.observePlaces(game.side, maxCandidates);
    // A square with no candidate fits nowhere, so the learner is not asked.
    if (!game.isOver && slot.choices.count === 0) game.play({ resign: true });
    const reward = hasMoved ? game.progress - slot.rewarded : 0;
    slot.rewarded += reward;
    return {
      side: game.isOver ? 0 : game.side,
      choices: slot.choices,
      reward,
      score: game.isOver ? game.score() : undefined,
      image: image > 0 ? observer.draw(image) : undefined,
    };
  }
}
