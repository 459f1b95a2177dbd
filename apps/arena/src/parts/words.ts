import type { GameInfo } from '@squarena/client';
import { formatNumber } from '@squarena/core';

export function percent(fraction: number): string {
  return `${(fraction * 100).toFixed(2)}%`;
}

/** `11/32` for a fraction with a small denominator, and a decimal otherwise. */
export function fraction(value: number): string {
  for (let denominator = 2; denominator <= 32; denominator++) {
    const numerator = Math.round(value * denominator);
    if (numerator / denominator === value && value < 1) return `${numerator}/${denominator}`;
  }
  return formatNumber(value, 4);
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export function sentence(text: string): string {
  return `${text.charAt(0).toUpperCase()}${text.slice(1)}${/[.?!]$/.test(text) ? '' : '.'}`;
}

export function titleOf({ mode, game, budget, day }: GameInfo): string {
  if (mode === 'challenge') return 'Be the adversary';
  if (game === 'survival') return day ? `Daily survival, ${day.replaceAll('-', '\u2011')}` : 'Survival';
  return game === 'growth' ? 'Growth' : `Budget ${fraction(budget!)}`;
}
