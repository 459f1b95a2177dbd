import { InputError } from '../input-error.ts';
import type { SquareId } from '../packing/document.ts';
import type { Units } from './units.ts';

/** One row of the input. */
export interface Entry {
  /** Of a rectangle, its width. NaN in a removal. */
  readonly side: number;
  readonly height?: number;
  readonly id?: SquareId;
  readonly copies?: number;
  readonly action?: 'add' | 'remove';
}

export interface ReadOptions {
  /** The column, field or array that holds the sides: its name, or for a table its number from 1. */
  readonly column?: string;
  /** What marks decimals. By default the text decides, and where it cannot, that is an error. */
  readonly decimal?: 'point' | 'comma';
  /** Hears of what is read as asked, but may have been meant otherwise. */
  readonly onNote?: (note: string) => void;
}

/** What all the readers of one input share. */
export interface Reading extends ReadOptions {
  /** Whether it may hold rectangles and removals. */
  readonly hasRectangles: boolean;
  readonly units: Units;
}

/** Reads one format, a line at a time. */
export interface LineReader {
  read(line: string): readonly Entry[];
  /** For formats that can only be read whole. */
  end?(): readonly Entry[];
}

export const NOTHING: readonly Entry[] = [];

/** The most characters in one line, and in a JSON or MiniZinc file. */
export const MAX_TEXT_LENGTH = 200_000_000;

/** Gathers lines, and parses them at the end. Blank lines stand for those before, so that line numbers hold. */
export function wholeTextReader(linesBefore: number, parse: (text: string) => readonly Entry[]): LineReader {
  const lines = ['\n'.repeat(linesBefore)];
  let length = 0;
  return {
    read(line: string): readonly Entry[] {
      length += line.length + 1;
      if (length > MAX_TEXT_LENGTH) {
        throw new InputError(`this format is read whole, up to ${MAX_TEXT_LENGTH} characters; give one side a line`);
      }
      lines.push(`${line}\n`);
      return NOTHING;
    },
    end: () => parse(lines.join('')),
  };
}
