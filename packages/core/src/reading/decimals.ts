import { parseNumber } from '../formats/number-text.ts';
import { InputError, quote } from '../input-error.ts';
import type { ReadOptions } from './entry.ts';

const WITH_COMMA = /^[+-]?\d*,\d+(e[+-]?\d+)?$/i;
/** 1,250 and 1.250 each mean 1250 in some countries and 1.25 in others. */
const MAYBE_THOUSANDS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

/** Reads the numbers of one input, and learns from them what a comma means there. */
export class Decimals {
  /** The decimal mark. It is known from the options, or from a number that could be read in one way only. */
  private mark: ReadOptions['decimal'];
  private readonly isGiven: boolean;
  /** The first number like 1.250 that was read as a decimal, before any decimal comma was seen. */
  private doubtful: string | null = null;

  constructor(given: ReadOptions['decimal']) {
    this.mark = given;
    this.isGiven = given !== undefined;
  }

  /** Reads one cell. A comma in it cannot be a separator. */
  number(text: string): number {
    const cell = withoutThousands(text.replace(/^−/, '-'));
    if (!cell.includes(',')) {
      if (this.mark === 'comma' && MAYBE_THOUSANDS.test(cell)) {
        if (!this.isGiven) throw ambiguous(cell, 'a decimal or a number of thousands');
        return parseNumber(cell.replace('.', ''));
      }
      if (!this.isGiven && MAYBE_THOUSANDS.test(cell)) this.doubtful ??= cell;
      return parseNumber(cell);
    }
    if (this.mark === 'point' && this.isGiven) {
      return parseNumber(/^\d{1,3}(,\d{3})+(\.\d*)?$/.test(cell) ? cell.replaceAll(',', '') : cell);
    }
    if (!WITH_COMMA.test(cell)) throw new InputError(`${quote(cell)} is not a number`);
    if (this.mark !== 'comma' && MAYBE_THOUSANDS.test(cell))
      throw ambiguous(cell, 'a decimal or a number of thousands');
    if (this.mark === 'point') throw ambiguous(cell, 'one number or two, since commas came between numbers before');
    if (this.doubtful) throw ambiguous(this.doubtful, `a number of thousands, given the later ${quote(cell)}`);
    this.mark = 'comma';
    return parseNumber(cell.replace(',', '.'));
  }

  /** Reads one word of a list. A comma in it is either a separator or a decimal mark. */
  numbers(text: string): number[] {
    const word = text.replace(/^,|,$/g, '');
    if (WITH_COMMA.test(word) && this.mark !== 'point') {
      // No side is 0, so 0,25 is not two sides.
      if (this.mark === 'comma' || /^[+-]?0,/.test(word)) return [this.number(word)];
      throw ambiguous(word, 'one number or two');
    }
    const parts = word.split(',').filter((part) => part !== '');
    if (parts.length > 1 && this.mark === 'comma')
      throw new InputError(`${quote(word)} is not a number with a decimal comma`);
    if (parts.length > 1) this.mark = 'point';
    return parts.map((part) => this.number(part));
  }
}

/** Removes the thousands marks from a number like 1.250,5. It has two different marks, so it is not ambiguous. */
function withoutThousands(cell: string): string {
  const [, whole, mark, decimals] = /^(\d{1,3}(?:([.,\s'])\d{3})(?:\2\d{3})*)([.,]\d+)$/.exec(cell) ?? [];
  return whole && !decimals!.startsWith(mark!)
    ? Number(whole.replaceAll(mark!, '') + decimals!.replace(',', '.')).toExponential()
    : cell;
}

function ambiguous(text: string, readings: string): InputError {
  return new InputError(`${quote(text)} could be ${readings}; say --decimal comma or --decimal point`);
}
