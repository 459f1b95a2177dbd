import { afterMove, findReason, type Reason } from '@squarena/grid';
import { THEME_IDS, type Theme } from '../themes.ts';
import type { Turn } from '../turn.ts';

const LONG_LIST = 4;

/** The themes of a line of play: why the roomiest mistake of each turn loses, or why the adversary wins at the start. */
export function findThemes(line: readonly Turn[]): Theme[] {
  const lostGames =
    line[0]!.seat === 'placer'
      ? line.map((turn) => afterMove(turn.game, turn.squares[turn.followAll().indexOf('mistake')]!))
      : [line[0]!.game];
  const found = lostGames.flatMap((game) => nameThemes(findReason(game)!));
  return THEME_IDS.filter((theme) => found.includes(theme));
}

function nameThemes(reason: Reason): Theme[] {
  if ('offer' in reason) return ['fork'];
  const { list } = reason;
  if (list.length === 1) return ['single'];
  const kind = new Set(list).size === 1 ? 'alike' : 'mixed';
  return list.length >= LONG_LIST ? [kind, 'long'] : [kind];
}
