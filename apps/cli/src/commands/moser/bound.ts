import { formatNumber, locate } from '@squarena/core';
import { type MoserBound, moserBound } from '@squarena/offline/moser';
import { numberFlag } from '../../flags.ts';
import { writeJson } from '../../output/stdout.ts';
import { table } from '../../output/table.ts';
import type { Format } from '../../usage.ts';

export function bound(flags: { area?: string; format: Format }): void {
  const area = numberFlag('--area', flags.area);
  let result: MoserBound;
  try {
    result = moserBound(area);
  } catch (error) {
    throw locate(error, '--area');
  }
  if (flags.format === 'json') writeJson(result);
  else process.stdout.write(boundTables(result));
}

function boundTables(result: MoserBound): string {
  const constants = table([
    ['F', formatNumber(result.area, 10)],
    ['c', formatNumber(result.c)],
    ['δ', formatNumber(result.delta)],
  ]);
  const counts = table([
    ['', 'plain', 'by Lemma 3.1'],
    ...(['n0', 'n1', 'n'] as const).map((key) => [key.toUpperCase(), `${result[key]}`, `${result.improved[key]}`]),
  ]);
  const meaning = 'If all sets of up to N squares of total area 1 fit into rectangles of area F, then every set does.';
  return `${constants}\n${counts}\n${meaning}\n`;
}
