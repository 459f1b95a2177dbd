import { locate, type PackingDocument } from '@squarena/core';
import { analyzeOfferer, analyzePlacer, nameList, type OffererAnalysis, type PlacerAnalysis } from '@squarena/grid';
import { MAX_GRID_DOCUMENT_LENGTH, stepsFlag } from '../../grid-flags.ts';
import { Input } from '../../input.ts';
import { writeJson } from '../../output/stdout.ts';
import type { Format } from '../../usage.ts';

interface AnalyzeFlags {
  readonly seat: 'placer' | 'offerer';
  readonly steps?: string;
  readonly format: Format;
}

export async function analyze(file: string | undefined, flags: AnalyzeFlags): Promise<void> {
  const steps = stepsFlag(flags.steps);
  const input = new Input(file);
  try {
    const packing = await input.packing(MAX_GRID_DOCUMENT_LENGTH);
    const analysis = (flags.seat === 'placer' ? analyzePlacer : analyzeOfferer)(packing, steps);
    if (flags.format === 'json') writeJson(analysis);
    else process.stdout.write(`${describeAnalysis(packing, analysis, flags.seat)}\n`);
  } catch (error) {
    throw locate(error, input.name);
  }
}

function describeAnalysis(
  { squares, rejected }: PackingDocument,
  { firstMistake, better, reason }: PlacerAnalysis | OffererAnalysis,
  seat: AnalyzeFlags['seat'],
): string {
  if (firstMistake === null || better === null) {
    const hasLost = rejected.length > 0 === (seat === 'placer');
    return `no mistake: the ${seat} ${hasLost ? 'never had a forced win' : 'never let a win go'}`;
  }
  const start = `first mistake: square ${firstMistake}`;
  const why = reason ? `\nreason: ${describeReason(reason)}` : '';
  if ('side' in better) return `${start}; side ${better.side} would have won${why}`;
  const played = squares[firstMistake];
  const what = played ? `of side ${played.side} went to ${played.x}, ${played.y}` : 'was not placed';
  return `${start} ${what}; ${better.x}, ${better.y} would have won${why}`;
}

function describeReason(reason: NonNullable<(PlacerAnalysis | OffererAnalysis)['reason']>): string {
  if ('reply' in reason) return `the reply ${reason.reply.x}, ${reason.reply.y} holds against all that can follow`;
  if ('offer' in reason) return `the adversary can offer ${nameList([reason.offer])}, and every position for it loses`;
  const { list } = reason;
  const lack = list.length > 1 ? 'which do not fit together' : 'which does not fit';
  return `the adversary can afford ${nameList(list)}, ${lack}`;
}
