import { formatNumber, type Position } from '@squarena/core';

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export function sentence(text: string): string {
  return `${text.charAt(0).toUpperCase()}${text.slice(1)}${/[.?!]$/.test(text) ? '' : '.'}`;
}

/** "a", "a or b", "a, b or c". */
export function either(items: readonly (string | number)[]): string {
  return new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(items.map(String));
}

/** Writes a side to four digits. A square that is a hair off a round side says so, since that hair can decide a game. */
export function formatSide(side: number): string {
  const short = formatNumber(side, 4);
  const excess = side / Number(short) - 1;
  const isRound = short.replace(/^[0.]+|\./g, '').length < 4;
  return isRound && Math.abs(excess) > 1e-9 && Math.abs(excess) < 1e-4
    ? `just ${excess > 0 ? 'over' : 'under'} ${short}`
    : short;
}

export function formatPosition({ x, y }: Position): string {
  return `${formatNumber(x, 4)}, ${formatNumber(y, 4)}`;
}
