/*
 * The adversary of Fekete and Hoffmann, "Online Square-into-Square Packing", Theorem 4: no player keeps the
 * density of the dynamic container above 3/7.
 *
 * With A the total area and d how far the packing blocks the diagonal, a square of side A/d that fits no hole
 * leaves a density of at most A/(A + d²), which is 3/7 once A/d² is 3/4. The offers before it drive A/d² there.
 *
 * The paper's figure is reconstructed from its text, and the paper treats only players who leave no gaps. For the
 * rest, a move counts as "centre" when its corner lies strictly inside the container as it was. That such players
 * always lose is tested, not proved, so the adversary concedes when the container can grow no further.
 */
import { formatNumber, type GameState, grownSide, InputError, toleranceFor, type Verdict } from '@squarena/core';
import { FEKETE_HOFFMANN } from '../citations.ts';
import type { Adversary, AdversaryEntry } from './entry.ts';
import { FIRST_SIDE, isNearSizeLimit } from './growth.ts';
import { tightestReply } from './tightest-reply.ts';

const DEFAULT_EPSILON = 1e-3;

export const threeSevenths: AdversaryEntry = {
  name: 'three-sevenths',
  summary: 'forces the density down to 3/7 + ε',
  citation: `${FEKETE_HOFFMANN}, Theorem 4`,
  game: 'growth',
  takes: ['epsilon'],
  searches: false,
  finalDensity: ({ epsilon = DEFAULT_EPSILON }) => 3 / 7 + epsilon,
  create({ epsilon = DEFAULT_EPSILON }, memory): Adversary {
    if (!(epsilon > 0 && epsilon <= 1 / 2)) {
      throw new InputError(`epsilon must be above 0 and at most 0.5, not ${epsilon}`);
    }
    return new ThreeSevenths(epsilon, memory as Memory | undefined);
  },
};

interface Memory {
  /**
   * The offers that are decided already. When there are none, the next offer is a "probe": a square as large as the
   * container.
   */
  readonly planned: readonly number[];
  readonly lastOffer: 'opening' | 'planned' | 'probe';
}

class ThreeSevenths implements Adversary {
  constructor(
    private readonly epsilon: number,
    public memory: Memory = { planned: [], lastOffer: 'opening' },
  ) {}

  next(state: GameState): number | Verdict {
    const { squares, density } = state;
    if (squares.length === 0) return FIRST_SIDE;
    const goal = `3/7 + ${this.epsilon}`;
    if (this.isLowEnough(density))
      return { reason: `the density fell to ${formatNumber(density)}, at or below ${goal}` };
    if (isNearSizeLimit(state)) return { reason: `the player stayed above ${goal} as far as the container can grow` };
    return this.finishingSide(state) ?? this.patternSide(state);
  }

  private isLowEnough(density: number): boolean {
    return density <= 3 / 7 + this.epsilon;
  }

  /** Returns the side A/d if even the best reply to it loses, and otherwise null. */
  private finishingSide({ squares, area, size }: GameState): number | null {
    const diagonal = Math.max(...squares.map(({ x, y, side }) => Math.min(x, y) + side));
    const side = area / diagonal;
    const { x, y } = tightestReply(squares, side);
    const grown = grownSide(size.width, x, y, side);
    return this.isLowEnough((area + side * side) / (grown * grown)) ? side : null;
  }

  private patternSide({ squares, size }: GameState): number {
    const { x, y, side } = squares.at(-1)!;
    // A probe is as large as the container was.
    const tookCentre = Math.max(x, y) < side - toleranceFor(size.width);
    const { lastOffer } = this.memory;
    let { planned } = this.memory;
    if (lastOffer === 'probe' && !tookCentre) planned = [side];
    else if (lastOffer !== 'planned') planned = [size.width, size.width];
    this.memory = { planned: planned.slice(1), lastOffer: planned.length > 0 ? 'planned' : 'probe' };
    return planned[0] ?? size.width;
  }
}
