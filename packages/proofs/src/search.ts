import { CornerGame, effortFor } from './corner-game.ts';
import { densityGoal } from './density-goal.ts';
import { type Claim, PROOF_FORMAT, type Proof, type ProofNode } from './format.ts';
import type { Goal } from './goal.ts';
import { Limits } from './limits.ts';
import type { Offered } from './outline.ts';
import { emptyOutline, type Outline, withSquare } from './outline.ts';
import { ratioGoal } from './ratio-goal.ts';

/**
 * The set of boards that some replies may have led to. The search looks at the least board: the one whose squares lie
 * furthest down and left.
 */
interface Boards {
  readonly axes: readonly [x: Limits, y: Limits];
  readonly sides: readonly number[];
  readonly offered: Offered;
}

/** A set of replies to an offer that needs a proof of its own. `settle` puts that proof into the tree. */
interface Reply {
  readonly boards: Boards;
  settle(node: ProofNode): void;
}

export interface SearchProgress {
  /** In round n, the offers of a line may cost an effort of n. */
  readonly round: number;
  readonly positions: number;
}

/** With this much effort, a line still has no more squares than the checker accepts. */
const LAST_ROUND = 40;

/** Searches in rounds of growing effort. To stop it, throw from `onProgress`. */
export function searchProof(claim: Claim, onProgress: (progress: SearchProgress) => void = () => {}): Proof | null {
  const goal = 'density' in claim ? densityGoal(claim.density) : ratioGoal(claim.ratio);
  let round = 0;
  const search = new ProofSearch(goal, new CornerGame(goal, (positions) => onProgress({ round, positions })));
  for (; round <= LAST_ROUND; round++) {
    const root = search.prove({ axes: [Limits.NONE, Limits.NONE], sides: [], offered: goal.start }, round);
    if (root) return { format: PROOF_FORMAT, claim, root };
  }
  return null;
}

class ProofSearch {
  constructor(
    private readonly goal: Goal,
    private readonly corners: CornerGame,
  ) {}

  /** A proof for boards on which the adversary is to move. Offers that win the corner game sooner go first. */
  prove(boards: Boards, effort: number): ProofNode {
    const outline = this.outline(boards);
    const last = this.goal.findLastOffer(outline);
    const quick = last > 0 && this.proveOffer(boards, last, -1);
    if (quick) return quick;
    let untried = this.goal.listOffers(outline);
    for (let enough = 1; enough <= effort; enough++) {
      const winners = untried.filter((side) => this.corners.winsWith(outline, side, enough));
      untried = untried.filter((side) => !winners.includes(side));
      for (const side of winners) {
        const node = this.proveOffer(boards, side, effort - effortFor(outline, side));
        if (node) return node;
      }
    }
    return null;
  }

  private proveOffer(before: Boards, offer: number, effort: number): ProofNode {
    const offered = this.goal.extend(before.offered, offer);
    const sides = [...before.sides, offer];
    const [x, y] = before.axes.map((axis) => axis.withSquare(offered.reach - offer));
    const node = { offer, witness: this.goal.findWitness?.(offered, sides), then: null as ProofNode };
    const replies: Reply[] = [];
    if (x && y) listReplies({ axes: [x, y], sides, offered }, replies, (next) => (node.then = next));
    if (replies.some(({ boards }) => effort < 0 || !this.corners.wins(this.outline(boards), effort))) return null;
    for (const { boards, settle } of replies) {
      const proof = this.prove(boards, effort);
      if (!proof) return null;
      settle(proof);
    }
    return node;
  }

  private outline({ axes: [x, y], sides, offered }: Boards): Outline {
    return sides.reduce(
      (outline, last, at) => withSquare(outline, x.least(at), y.least(at), { ...offered, last }),
      emptyOutline(offered),
    );
  }
}

/** While two squares overlap on the least board, branches on the four ways in which they can be apart. */
function listReplies(boards: Boards, replies: Reply[], settle: Reply['settle']): void {
  const apart = findOverlap(boards);
  if (!apart) {
    replies.push({ boards, settle });
    return;
  }
  const cases: ProofNode[] = [null, null, null, null];
  settle({ apart, cases });
  let rest = boards.axes;
  for (let at = 0; at < 4; at++) {
    const axis = at % 2;
    const [from, to] = at < 2 ? apart : [apart[1], apart[0]];
    const gap = boards.sides[from]!;
    const withAxis = (limits: Limits): Boards['axes'] => (axis === 0 ? [limits, rest[1]] : [rest[0], limits]);
    const holding = rest[axis]!.withGap(from, to, gap);
    if (holding) listReplies({ ...boards, axes: withAxis(holding) }, replies, (node) => cases.splice(at, 1, node));
    const failing = rest[axis]!.withGap(to, from, 1 - gap);
    if (!failing) return;
    rest = withAxis(failing);
  }
}

/**
 * Finds two squares that overlap. It prefers the pair whose smaller square is largest, which leaves the fewest cases.
 */
function findOverlap({ axes, sides }: Boards): [number, number] | null {
  let pair: [number, number] | null = null;
  let largest = 0;
  for (let j = sides.length - 1; j > 0; j--) {
    for (let i = j - 1; i >= 0; i--) {
      const smaller = Math.min(sides[i]!, sides[j]!);
      if (smaller <= largest) continue;
      if (!axes.every((axis) => axis.least(j) < axis.least(i) + sides[i]! && axis.least(i) < axis.least(j) + sides[j]!))
        continue;
      pair = [i, j];
      largest = smaller;
    }
  }
  return pair;
}
