import type { Size } from '../geometry.ts';
import { InputError, quote } from '../input-error.ts';

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const INFINITY = /^[+-]?(inf|infinity|∞)$/i;

/** Reads `0.25`, `2.5e-1` or `1/4`. Unlike `Number`, it takes no empty text, no hexadecimal and nothing infinite. */
export function parseNumber(text: string): number {
  const value = DECIMAL.test(text) ? Number(text) : parseFraction(text);
  if (Number.isFinite(value)) return value;
  if (!Number.isNaN(value) || INFINITY.test(text)) throw new InputError(`${quote(text)} is not finite`);
  throw new InputError(`${quote(text)} is not a number`);
}

function parseFraction(text: string): number {
  const parts = text.split('/').map((part) => part.trim());
  return parts.length === 2 && parts.every((part) => DECIMAL.test(part))
    ? Number(parts[0]) / Number(parts[1])
    : Number.NaN;
}

/** Formats a number for people, with at most `digits` significant digits and no trailing zeros. */
export function formatNumber(value: number, digits = 6): string {
  return String(Number.isSafeInteger(value) ? value : Number(value.toPrecision(digits)));
}

export function formatSize({ width, height }: Size, digits?: number): string {
  return `${formatNumber(width, digits)} × ${formatNumber(height, digits)}`;
}

export function formatPercent(fraction: number): string {
  return `${(fraction * 100).toFixed(2)}%`;
}

/** `11/32` for a fraction with a small denominator, and a decimal otherwise. */
export function formatFraction(value: number): string {
  for (let denominator = 2; denominator <= 32; denominator++) {
    const numerator = Math.round(value * denominator);
    if (numerator / denominator === value && value < 1) return `${numerator}/${denominator}`;
  }
  return formatNumber(value, 4);
}
