import { generateSequence } from '@squarena/core';
import { numberFlag, seedFlag } from '../../flags.ts';
import { writePieces } from '../../output/stdout.ts';
import type { Format } from '../../usage.ts';

interface GenerateFlags {
  readonly seed: string;
  readonly count?: string;
  readonly area?: string;
  readonly min?: string;
  readonly max?: string;
  readonly format: Format;
}

export async function generate(name: string, flags: GenerateFlags): Promise<void> {
  const sides = generateSequence(name, {
    seed: seedFlag(flags.seed),
    count: numberFlag('--count', flags.count),
    area: numberFlag('--area', flags.area),
    min: numberFlag('--min', flags.min),
    max: numberFlag('--max', flags.max),
  });
  await writePieces(flags.format === 'json' ? arrayPieces(sides) : linePieces(sides, flags.format));
}

function* linePieces(sides: Iterable<number>, format: Format): Generator<string> {
  if (format === 'csv') yield 'side\n';
  for (const side of sides) yield format === 'ndjson' ? `{"side":${side}}\n` : `${side}\n`;
}

function* arrayPieces(sides: Iterable<number>): Generator<string> {
  let separator = '';
  yield '[';
  for (const side of sides) {
    yield `${separator}\n  ${side}`;
    separator = ',';
  }
  yield '\n]\n';
}
