import { collectSides, InputError, locate, type SideList, type Size } from '@squarena/core';
import { checkFitSide, type FitAnswer } from '@squarena/offline/consecutive';
import { EXIT } from '../../exit-status.ts';
import { containerFlag, secondsFlag, threadsFlag } from '../../flags.ts';
import { Input, type InputFlags } from '../../input.ts';
import type { Format } from '../../usage.ts';
import type { Report } from './job.ts';
import { type Effort, MAX_DEFAULT_THREADS, runOnThreads, type Tally } from './threads.ts';
import { writeFailure, writePacking } from './write.ts';

const FIT_SECONDS = '60';

export interface FitFlags extends InputFlags {
  readonly container: string;
  readonly seconds?: string;
  readonly threads?: string;
  readonly format: Format;
}

export async function fitFile(file: string | undefined, flags: FitFlags): Promise<void> {
  const container = fixedContainerFlag(flags.container);
  const effort = fitEffort(flags);
  await decideFit(await readList(new Input(file, flags)), container, effort, flags.format);
}

export function fixedContainerFlag(text: string): Size {
  const container = containerFlag(text);
  if (container === 'dynamic') throw new InputError('--container: expected SIDE or WxH, not dynamic');
  return container;
}

export function fitEffort({ seconds = FIT_SECONDS, threads }: Pick<FitFlags, 'seconds' | 'threads'>): Effort {
  return { seconds: secondsFlag('--seconds', seconds), threads: threadsFlag(threads, MAX_DEFAULT_THREADS) };
}

export async function decideFit(
  { sides, ids }: SideList,
  container: Size,
  effort: Effort,
  format: Format,
): Promise<void> {
  const tally = new FitTally(effort.threads);
  await runOnThreads('fit', { fit: { sides, container, seconds: effort.seconds } }, effort, tally);
  const { answer } = tally;
  const size = `${container.width} × ${container.height}`;
  if (answer === 'impossible') writeFailure(`no: proved that the squares do not fit ${size}`, EXIT.no, format);
  else if (answer === 'undecided') {
    writeFailure(
      `undecided: stopped with no packing in ${size}, and no proof that there is none`,
      EXIT.undecided,
      format,
    );
  } else {
    const squares = answer.squares.map((square) => ({ ...square, id: ids[square.index] }));
    await writePacking({ ...answer, squares }, format);
  }
}

async function readList(input: Input): Promise<SideList> {
  try {
    return await collectSides(input.sides(), Infinity, checkFitSide);
  } catch (error) {
    throw locate(error, input.name);
  } finally {
    input.close();
  }
}

class FitTally implements Tally {
  answer: FitAnswer = 'undecided';
  readonly note = 'undecided';
  readonly canStop = true;

  constructor(private sharesLeft: number) {}

  add(report: Report): boolean {
    if ('answer' in report && this.answer === 'undecided') {
      if (report.answer !== 'impossible' || --this.sharesLeft === 0) this.answer = report.answer;
    }
    return this.answer !== 'undecided';
  }
}
