// `bench` as a library call. All code runs in the caller's thread, so nothing limits its time.
import {
  type Container,
  checkSide,
  findByName,
  InputError,
  locate,
  longerSideOf,
  MAX_SEED,
  toContainer,
} from '@squarena/core';
import { ALGORITHMS } from '@squarena/online';
import { Benchmark, DEFAULT_ROUNDS, MOST_ROUNDS, MOST_RUNS } from './benchmark.ts';
import { type BenchCase, caseOfSides, selectCases, withAdversaries } from './cases.ts';
import { checkWhole } from './check-whole.ts';
import {
  type Adversary,
  adversaryOf,
  type Entrant,
  entrantOf,
  numberDuplicates,
  type ParamValues,
} from './entrants/entrant.ts';
import {
  type AdversaryModule,
  type AlgorithmModule,
  type Create,
  inspectAdversary,
  inspectAlgorithm,
  moduleOfferer,
  modulePlacer,
} from './entrants/module.ts';
import { inlineRunner } from './jobs.ts';
import type { BenchReport } from './report/report.ts';
import { sweepParams } from './sweeps.ts';

export interface BenchOptions {
  /** By name: a registered algorithm's name, a module's exports, or just its `create`. Default: all that are registered. */
  readonly entrants?: Readonly<Record<string, string | AlgorithmModule | Create>>;
  /** By name: a registered adversary's name, or a module's exports. */
  readonly adversaries?: Readonly<Record<string, string | AdversaryModule>>;
  /** Default: all, unless `cases`, `adversaries` or `sequences` are given. */
  readonly suites?: readonly string[];
  readonly cases?: readonly string[];
  /** By name: a case with one run for each list of sides. */
  readonly sequences?: Readonly<
    Record<string, { readonly container: Container | number; readonly lists: readonly (readonly number[])[] }>
  >;
  /** The values to sweep, as in `{ w: [1, 2, 4] }`. */
  readonly params?: ParamValues;
  /** Default: 100. */
  readonly runs?: number;
  /** Default: 1. */
  readonly seed?: number;
  /** The rounds of search against each entrant in the worst suite. Default: 6. */
  readonly rounds?: number;
  /** Keeps each run's packing document in its score. */
  readonly keepGames?: boolean;
}

const OPTIONS = [
  'entrants',
  'adversaries',
  'suites',
  'cases',
  'sequences',
  'params',
  'runs',
  'seed',
  'rounds',
  'keepGames',
];

/** Compares entrants as `squarena bench` does, and resolves to its JSON report. */
export async function bench(options: BenchOptions = {}): Promise<BenchReport> {
  checkOptions(options);
  const { runs = 100, seed = 1, rounds = DEFAULT_ROUNDS, params = {}, adversaries = {}, keepGames } = options;
  checkWhole('runs', runs, 1, MOST_RUNS);
  checkWhole('seed', seed, 0, MAX_SEED);
  checkWhole('rounds', rounds, 0, MOST_ROUNDS);
  const given = options.entrants ?? Object.fromEntries(ALGORITHMS.map(({ name }) => [name, name]));
  const entrants = numberDuplicates(sweepParams(mapNamed(given, toEntrant), params));
  const benchmark = new Benchmark({ entrants, cases: listCases(options), runs, seed, rounds, keepsGames: keepGames });
  await benchmark.run(
    inlineRunner({
      placer: (entrant) => modulePlacer(toModule(given[entrant.source] as AlgorithmModule), entrant.params),
      offerer: ({ source }) => moduleOfferer(adversaries[source] as AdversaryModule),
    }),
  );
  return benchmark.report();
}

function listCases({ suites, cases = [], adversaries = {}, sequences = {} }: BenchOptions): BenchCase[] {
  const isAnyGiven = [cases, Object.keys(adversaries), Object.keys(sequences)].some(({ length }) => length > 0);
  const registered = selectCases(suites ?? (isAnyGiven ? [] : ['all']), cases);
  const own = mapNamed(sequences, (name, sequence) => {
    const container = toContainer(sequence?.container);
    const { lists } = sequence;
    if (!Array.isArray(lists) || lists.length === 0 || !lists.every((list) => Array.isArray(list) && list.length > 0))
      throw new InputError('expected lists of sides, as in { container: 1, lists: [[0.5, 0.25]] }');
    for (const side of lists.flat()) checkSide(side, container === 'dynamic' ? 0 : longerSideOf(container));
    return caseOfSides(name, lists, container);
  });
  return numberDuplicates([...withAdversaries(registered, mapNamed(adversaries, toAdversary)), ...own]);
}

function toEntrant(name: string, given: string | AlgorithmModule | Create): Entrant {
  if (typeof given === 'string') return { ...entrantOf(given), name };
  return { name, kind: 'module', source: name, containers: inspectAlgorithm(toModule(given)), guarantee: null };
}

function toAdversary(name: string, given: string | AdversaryModule): Adversary {
  if (typeof given === 'string') return { ...adversaryOf(given), name };
  return { name, kind: 'module', source: name, game: inspectAdversary(given ?? {}) };
}

function toModule(given: AlgorithmModule | Create): AlgorithmModule {
  return typeof given === 'function' ? { default: given } : (given ?? {});
}

/** An error names the item that it is about. */
function mapNamed<Item, Result>(
  items: Readonly<Record<string, Item>>,
  map: (name: string, item: Item) => Result,
): Result[] {
  return Object.entries(items).map(([name, item]) => {
    try {
      return map(name, item);
    } catch (error) {
      throw locate(error, name);
    }
  });
}

function checkOptions(options: BenchOptions): void {
  if (!isRecord(options)) throw new InputError('expected an object of options');
  const known = OPTIONS.map((name) => ({ name }));
  for (const name of Object.keys(options)) findByName(known, name, 'option');
  for (const name of ['entrants', 'adversaries', 'sequences', 'params'] as const) {
    if (options[name] !== undefined && !isRecord(options[name]))
      throw new InputError(`${name}: expected an object with a name for each`);
  }
  const lists = { suites: options.suites ?? [], cases: options.cases ?? [], ...options.params };
  for (const [name, list] of Object.entries(lists))
    if (!Array.isArray(list)) throw new InputError(`${name}: expected an array`);
}

function isRecord(value: unknown): boolean {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
