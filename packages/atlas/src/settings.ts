import { InputError, quote, type Size } from '@squarena/core';

export type Growth = 'free' | 'power-of-two' | 'height';

export interface AtlasOptions extends Size {
  /** The least distance between two items. It does not apply at the border. Default: 0. */
  readonly gap?: number;
  /** Whether an item may be turned by a right angle. Default: false. */
  readonly rotate?: boolean;
  /** Whether further pages may open, or how many there may be. Default: 1. */
  readonly pages?: boolean | number;
  /** How a page grows when it is full; `true` means `free`. Default: false. */
  readonly grow?: boolean | Growth;
  readonly maxWidth?: number;
  readonly maxHeight?: number;
  /** `tight`, the default, finds a place whenever there is one. `fast` does not. */
  readonly strategy?: 'tight' | 'fast';
}

export interface Settings extends Required<Omit<AtlasOptions, 'width' | 'height'>> {
  readonly pages: number;
  readonly grow: false | Growth;
}

/** Between these limits, a sum of lengths is exact to a tenth of the least length. */
const LEAST_LENGTH = 1e-6;
const GREATEST_LENGTH = 2 ** 30;
const MOST_PAGES = 10_000;

export function describeValue(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

export function checkLength(name: string, value: number, least: number = LEAST_LENGTH): void {
  if (!(typeof value === 'number' && value >= least && value <= GREATEST_LENGTH))
    throw new InputError(`${name} must be a number from ${least} to 2^30, not ${describeValue(value)}`);
}

export function checkCount(name: string, value: number, least: number, most: number): void {
  if (!(Number.isInteger(value) && value >= least && value <= most))
    throw new InputError(`${name} must be a whole number from ${least} to ${most}, not ${describeValue(value)}`);
}

export function checkChoice(name: string, value: unknown, choices: readonly unknown[]): void {
  if (!choices.includes(value))
    throw new InputError(
      `${name} must be one of ${choices.map(describeValue).join(', ')}, not ${describeValue(value)}`,
    );
}

export function readSettings(options: AtlasOptions): Settings {
  if (typeof options !== 'object' || options === null)
    throw new InputError('expected options, as in new Atlas({ width: 1024, height: 1024 })');
  const { width, height, gap = 0, rotate = false, pages = false, grow = false, strategy = 'tight', ...rest } = options;
  const { maxWidth = GREATEST_LENGTH, maxHeight = GREATEST_LENGTH, ...unknown } = rest;
  const [stray] = Object.keys(unknown);
  if (stray !== undefined) {
    const known = 'width, height, gap, rotate, pages, grow, maxWidth, maxHeight and strategy';
    throw new InputError(`there is no option ${quote(stray)}, only ${known}`);
  }
  checkLength('width', width);
  checkLength('height', height);
  checkLength('gap', gap, 0);
  checkLength('maxWidth', maxWidth, width);
  checkLength('maxHeight', maxHeight, height);
  checkChoice('rotate', rotate, [false, true]);
  checkChoice('grow', grow, [false, true, 'free', 'power-of-two', 'height']);
  checkChoice('strategy', strategy, ['tight', 'fast']);
  if (typeof pages !== 'boolean') checkCount('pages', pages, 1, MOST_PAGES);
  const odd = [width, height, maxWidth, maxHeight].find((length) => !Number.isInteger(Math.log2(length)));
  if (grow === 'power-of-two' && odd) throw new InputError(`to grow in powers of two, ${odd} must be one too`);
  return {
    gap,
    rotate,
    pages: pages === true ? MOST_PAGES : pages || 1,
    grow: grow === true ? 'free' : grow,
    maxWidth: grow && grow !== 'height' ? maxWidth : width,
    maxHeight: grow ? maxHeight : height,
    strategy,
  };
}
