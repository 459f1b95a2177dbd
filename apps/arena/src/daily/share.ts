import type { DailyResult } from '@squarena/client';
import { numberDay } from '@squarena/levels';

const BAR_LENGTH = 10;

/** How far a player got, and nothing of the squares or where they went. */
export function writeShareText(
  day: string,
  { cells, budget, stars }: DailyResult,
  streak: number,
  address: string,
): string {
  const filled = Math.floor((BAR_LENGTH * cells) / budget);
  const bar = '🟩'.repeat(filled) + (cells < budget ? `🟥${'⬜'.repeat(BAR_LENGTH - filled - 1)}` : '');
  const lines = [
    `Squarena daily ${numberDay(day) + 1} ${'★'.repeat(stars)}${'☆'.repeat(3 - stars)}`,
    `${bar} ${cells}/${budget}`,
  ];
  return [...lines, ...(streak > 1 ? [`${streak} days in a row`] : []), address].join('\n');
}
