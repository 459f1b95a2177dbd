import { findByName, InputError, locate, parseDocument } from '@squarena/core';
import {
  type ConsecutiveDocument,
  type ConsecutiveRequest,
  consecutiveMethods,
  constructIn,
  coverModelPieces,
  defaultMethod,
  type Problem,
  solveConsecutive,
} from '@squarena/offline/consecutive';
import { EXIT } from '../../exit-status.ts';
import { numberFlag, secondsFlag, seedFlag, threadsFlag, wholeFlag } from '../../flags.ts';
import { Input } from '../../input.ts';
import { writePieces } from '../../output/stdout.ts';
import type { Format } from '../../usage.ts';
import { decideFit, fitEffort, fixedContainerFlag } from './fit.ts';
import { searchOnThreads } from './search.ts';
import { MAX_DEFAULT_THREADS } from './threads.ts';
import { writeFailure, writeResult } from './write.ts';

interface SolveFlags {
  readonly method?: string;
  readonly seconds?: string;
  readonly goal?: string;
  readonly seed: string;
  readonly threads?: string;
  readonly container?: string;
  readonly from?: string;
  readonly lp?: string;
  readonly format: Format;
}

/** This is far longer than the document of the largest cover that can be expanded. */
const MAX_COVER_LENGTH = 10_000_000;
/** HiGHS takes almost 2 GB a thread for the largest model. */
const MAX_MIP_THREADS = 2;

export async function solve(problem: Problem, count: string, flags: SolveFlags): Promise<void> {
  const name = flags.method ?? impliedMethod(flags) ?? defaultMethod(problem, numberFlag('n', count));
  const method = findByName(consecutiveMethods(problem), name, 'method');
  const n = wholeFlag(`n for ${name}`, count, 1, method.maxN);
  const request = { problem, n, method: name, seed: seedFlag(flags.seed) };
  const seconds = flags.seconds === undefined ? method.seconds : secondsFlag('--seconds', flags.seconds);
  const goal = numberFlag('--goal', flags.goal);
  const threads = threadsFlag(flags.threads, name === 'mip' ? MAX_MIP_THREADS : MAX_DEFAULT_THREADS);
  if (flags.lp !== undefined && name !== 'mip') throw new InputError(`--lp goes with --method mip, not ${name}`);
  if (flags.from !== undefined && name !== 'expand')
    throw new InputError(`--from goes with --method expand, not ${name}`);

  if (flags.lp !== undefined) await writePieces(coverModelPieces(n, numberFlag('--lp', flags.lp)));
  else if (flags.container !== undefined) await solveIn(flags.container, request, flags);
  else if (flags.from !== undefined) await writeResult(await expandFile(new Input(flags.from), request), flags.format);
  else if (method.seconds === undefined) await writeResult(await solveConsecutive(request), flags.format);
  else await writeResult(await searchOnThreads(request, { threads, seconds: seconds! }, goal), flags.format);
}

function impliedMethod({ lp, from, container }: SolveFlags): string | undefined {
  if (lp !== undefined) return 'mip';
  if (from !== undefined) return 'expand';
  return container === undefined ? undefined : 'slices';
}

async function solveIn(size: string, request: ConsecutiveRequest, flags: SolveFlags): Promise<void> {
  const { problem, n, method } = request;
  const container = fixedContainerFlag(size);
  if (problem === 'pack' && method === 'exact') {
    const sides = Array.from({ length: n }, (_, at) => at + 1);
    return decideFit({ sides, ids: [] }, container, fitEffort(flags), flags.format);
  }
  const document = constructIn(container, request);
  if (document) return writeResult(document, flags.format);
  const shape = `${container.width} × ${container.height}`;
  const task =
    problem === 'pack' ? `pack the squares 1..${n} into ${shape}` : `cover ${shape} with the squares 1..${n}`;
  writeFailure(`no: ${method} does not ${task}`, EXIT.no, flags.format);
}

async function expandFile(input: Input, request: ConsecutiveRequest): Promise<ConsecutiveDocument> {
  try {
    const from = parseDocument(await input.text(MAX_COVER_LENGTH));
    return await solveConsecutive({ ...request, from });
  } catch (error) {
    throw locate(error, input.name);
  }
}
