import {
  BENCH_CASES,
  type BenchCase,
  caseOfSides,
  type Entrant,
  entrantOf,
  findCase,
  OFFLINE_ENTRANT,
  SUITES,
} from '@squarena/bench';
import { checkSide, collectSides, findByName, InputError, locate, longerSideOf } from '@squarena/core';
import { ALGORITHMS } from '@squarena/online';
import { containerFlag } from '../../flags.ts';
import { Input } from '../../input.ts';
import { MAX_FILE_SIDES } from '../../jobs/job.ts';
import { type BenchFlags, namesIn } from './flags.ts';
import type { Guests } from './guests.ts';

const MODULE_PATH = /[/\\]|\.[cm]?js$/;

export async function entrantsOf(flags: BenchFlags, guests: Guests): Promise<Entrant[]> {
  const hasGuests = flags.module !== undefined || flags.bot !== undefined;
  const names = flags.algo
    ? namesIn(flags.algo)
    : hasGuests && flags.replay !== undefined
      ? []
      : ALGORITHMS.map(({ name }) => name);
  const entrants: Entrant[] = [];
  for (const name of names) {
    if (name === OFFLINE_ENTRANT.source) entrants.push(OFFLINE_ENTRANT);
    else entrants.push(MODULE_PATH.test(name) ? await guests.moduleEntrant(name) : entrantOf(name));
  }
  for (const path of flags.module ?? []) entrants.push(await guests.moduleEntrant(path));
  for (const command of flags.bot ?? []) {
    if (command.trim() === '') throw new InputError('--bot: expected a command');
    entrants.push({
      name: command,
      kind: 'bot',
      source: command,
      containers: ['square', 'oblong', 'dynamic'],
      guarantee: null,
    });
  }
  const showsOffline =
    flags.replay === undefined &&
    !entrants.includes(OFFLINE_ENTRANT) &&
    entrants.some(({ containers }) => containers.includes('dynamic'));
  return numberDuplicates(showsOffline ? [...entrants, OFFLINE_ENTRANT] : entrants);
}

export async function casesOf(flags: BenchFlags): Promise<BenchCase[]> {
  if (flags.container !== undefined && !flags.file)
    throw new InputError('--container goes with --file; each suite has its own');
  const suites = flags.suite ? namesIn(flags.suite) : flags.case || flags.file ? [] : ['all'];
  for (const suite of suites)
    findByName(
      [...SUITES, 'all'].map((name) => ({ name })),
      suite,
      'suite',
    );
  const named = namesIn(flags.case).map(findCase);
  const cases = BENCH_CASES.filter(
    (known) => suites.includes('all') || suites.includes(known.suite) || named.includes(known),
  );
  for (const path of flags.file ?? []) cases.push(await caseOfFile(path, flags));
  return numberDuplicates(cases);
}

async function caseOfFile(path: string, flags: BenchFlags): Promise<BenchCase> {
  const container = containerFlag(flags.container);
  const input = new Input(path, flags);
  try {
    const { sides } = await collectSides(input.sides(), MAX_FILE_SIDES, (side) =>
      checkSide(side, container === 'dynamic' ? 0 : longerSideOf(container)),
    );
    if (sides.length === 0) throw new InputError('it holds no sides');
    if (flags.container === undefined && sides.every((side) => side > 1)) {
      throw new InputError(
        'every side exceeds the default container of side 1; try --container SIDE or --container dynamic',
      );
    }
    return caseOfSides(path, sides, container);
  } catch (error) {
    throw locate(error, input.name);
  }
}

/** Two items with the same name, such as an algorithm entered twice, become "name" and "name (2)". */
function numberDuplicates<Item extends { readonly name: string }>(items: readonly Item[]): Item[] {
  return items.map((item, at) => {
    const earlier = items.slice(0, at).filter(({ name }) => name === item.name).length;
    return earlier === 0 ? item : { ...item, name: `${item.name} (${earlier + 1})` };
  });
}
