import { locate, type PackingDocument, type Position } from '@squarena/core';
import { type Analysis, analyzeOfferer, analyzePlacer } from '@squarena/grid';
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
  { firstMistake, better }: Analysis<Position | { side: number }>,
  seat: AnalyzeFlags['seat'],
): string {
  if (firstMistake === null || better === null) {
    const hasLost = rejected.length > 0 === (seat === 'placer');
    return `no mistake: the ${seat} ${hasLost ? 'never had a forced win' : 'never let a win go'}`;
  }
  const start = `first mistake: square ${firstMistake}`;
  if ('side' in better) return `${start}; side ${better.side} would have won`;
  const played = squares[firstMistake];
  const what = played ? `of side ${played.side} went to ${played.x}, ${played.y}` : 'was not placed';
  return `${start} ${what}; ${better.x}, ${better.y} would have won`;
}
