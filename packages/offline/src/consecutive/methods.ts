import { searchWithBeams } from './beam/search.ts';
import type { Construction } from './construction.ts';
import type { Contest } from './contest.ts';
import { findCover, MAX_EXACT_SIDE } from './cover/exact.ts';
import { expandCovers } from './cover/expand.ts';
import { evolveCovers } from './cover/genetic/evolution.ts';
import { solveModels } from './cover/mip.ts';
import { MAX_MODEL_N } from './cover/model.ts';
import { coveringSlices } from './cover/slices.ts';
import { proveOptimum } from './exhaustive.ts';
import type { Problem } from './layout.ts';
import { findPacking } from './pack/exact.ts';
import { guillotine } from './pack/guillotine.ts';
import { packingSlices } from './pack/slices.ts';
import type { Proof } from './team.ts';

export interface ConsecutiveMethod {
  readonly name: string;
  readonly summary: string;
  readonly maxN: number;
  /** Its time limit unless one is given. A construction has none, since it ends by itself. */
  readonly seconds?: number;
}

export interface Method extends ConsecutiveMethod {
  /** Gives the first layout. */
  readonly construction?: Construction;
  /** Looks for better ones. */
  readonly improve?: (contest: Contest) => Promise<Proof> | Proof;
}

const MAX_CONSTRUCTED = 1_000_000;
const MAX_SEARCHED = 1000;
const SEARCH_SECONDS = 10;
const PROOF_SECONDS = 60;

function provingNothing(search: (contest: Contest) => void): (contest: Contest) => Proof {
  return (contest) => {
    search(contest);
    return 'none';
  };
}

const beamSearch = {
  name: 'search',
  summary: 'Lays square after square into the narrowest gap, and keeps the most promising of many partial layouts.',
  maxN: MAX_SEARCHED,
  seconds: SEARCH_SECONDS,
  improve: provingNothing(searchWithBeams),
};

export const METHODS: Record<Problem, readonly Method[]> = {
  pack: [
    {
      name: 'guillotine',
      summary: 'Lays the squares in rows that cuts from edge to edge can take apart.',
      maxN: MAX_CONSTRUCTED,
      construction: guillotine,
    },
    {
      name: 'slices',
      summary: 'Pairs each rising row of squares with a falling one, so that their steps interlock.',
      maxN: MAX_CONSTRUCTED,
      construction: packingSlices,
    },
    { ...beamSearch, construction: packingSlices },
    {
      name: 'exact',
      summary: 'Finds a packing, and proves by branch and bound that no smaller square holds one.',
      maxN: 60,
      seconds: PROOF_SECONDS,
      construction: packingSlices,
      improve: (contest) => proveOptimum(contest, findPacking),
    },
  ],
  cover: [
    {
      name: 'slices',
      summary: 'Covers strip after strip with a rising and a falling row of squares.',
      maxN: MAX_CONSTRUCTED,
      construction: coveringSlices,
    },
    {
      name: 'expand',
      summary: 'Takes a cover by fewer squares, grows each square by 1 and moves them apart.',
      maxN: MAX_SEARCHED,
      seconds: SEARCH_SECONDS,
      improve: provingNothing(expandCovers),
    },
    {
      name: 'genetic',
      summary: 'Breeds placements of all the squares, and improves each child by moving single squares.',
      maxN: 120,
      seconds: SEARCH_SECONDS,
      construction: coveringSlices,
      improve: provingNothing(evolveCovers),
    },
    {
      name: 'mip',
      summary: 'Has the solver HiGHS decide an integer program with a variable for each square and position.',
      maxN: MAX_MODEL_N,
      seconds: PROOF_SECONDS,
      construction: coveringSlices,
      improve: solveModels,
    },
    { ...beamSearch, construction: coveringSlices },
    {
      name: 'exact',
      summary: 'Finds a cover, and proves by branch and bound that no larger square has one.',
      maxN: MAX_EXACT_SIDE,
      seconds: PROOF_SECONDS,
      construction: coveringSlices,
      improve: (contest) => proveOptimum(contest, findCover),
    },
  ],
};

export function consecutiveMethods(problem: Problem): readonly ConsecutiveMethod[] {
  return METHODS[problem];
}

/** Up to this n, `exact` ends within seconds. */
const QUICKLY_PROVED: Record<Problem, number> = { pack: 21, cover: 16 };

export function defaultMethod(problem: Problem, n: number): string {
  if (n <= QUICKLY_PROVED[problem]) return 'exact';
  return n <= MAX_SEARCHED ? 'search' : 'slices';
}
