import type { Random } from '@squarena/core';
import type { Solution } from './board.ts';

// The sizes are those of Vidal, "Hybrid genetic search for the CVRP", which the paper follows.
export const POPULATION_SIZE = 25;
const OFFSPRING = 40;
const ELITE = 4;
const NEIGHBOURS = 5;

/** Solutions that all leave a different number of cells bare, best first. */
export class Population {
  private members: Solution[] = [];

  get best(): Solution {
    return this.members[0]!;
  }

  add(solution: Solution): void {
    if (this.members.some(({ bare }) => bare === solution.bare)) return;
    this.members = [...this.members, solution].sort((a, b) => a.bare - b.bare);
  }

  /** The winner of a binary tournament. */
  select(random: Random): Solution {
    return this.members[Math.floor(Math.min(random(), random()) * this.members.length)]!;
  }

  /** Once it is full, drops those that rank worst in quality and in distance from the others, taken together. */
  reduceIfFull(): void {
    if (this.members.length < POPULATION_SIZE + OFFSPRING) return;
    const distances = this.members.map((one) => new Map(this.members.map((other) => [other, distance(one, other)])));
    const distancesOf = new Map(this.members.map((member, at) => [member, distances[at]!]));
    while (this.members.length > POPULATION_SIZE) {
      const { members } = this;
      const isolations = members.map((member) => {
        const nearest = members.map((other) => distancesOf.get(member)!.get(other)!).sort((a, b) => a - b);
        return nearest.slice(1, 1 + NEIGHBOURS).reduce((sum, length) => sum + length, 0);
      });
      const unfitness = isolations.map((isolation, rank) => {
        const diversityRank = isolations.filter((other) => other > isolation).length;
        return rank === 0 ? -1 : rank + (1 - ELITE / members.length) * diversityRank;
      });
      members.splice(unfitness.indexOf(Math.max(...unfitness)), 1);
    }
  }
}

/** How far the squares would have to move, the larger ones counting for more. */
function distance(one: Solution, other: Solution): number {
  return one.xs.reduce(
    (sum, x, side) => sum + side * (Math.abs(x - other.xs[side]!) + Math.abs(one.ys[side]! - other.ys[side]!)),
    0,
  );
}
