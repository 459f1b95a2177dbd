import type { Standing } from '@squarena/client';
import { formatPercent } from '@squarena/core';
import { BOARD_LENGTH, type Board } from '@squarena/host';

/** Results that look the same share a rank. The rank of a built-in past the end of the list is unknown. */
export function rankStandings(
  standings: readonly Standing[],
  { formatScore = formatPercent, rewardsLength }: Board,
): string[] {
  const looks = standings.map(({ score, squares }) => `${formatScore(score)} ${rewardsLength ? squares : ''}`);
  return looks.map((look) => (looks.indexOf(look) < BOARD_LENGTH ? String(looks.indexOf(look) + 1) : '–'));
}
