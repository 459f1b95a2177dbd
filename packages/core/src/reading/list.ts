import { InputError, quote } from '../input-error.ts';
import { Decimals } from './decimals.ts';
import { type Entry, type LineReader, NOTHING, type ReadOptions } from './entry.ts';
import { entryOfLine } from './json.ts';

const COMMENT = /#|\/\/|^\s*%/;
const MIXED_NUMBER = /^\d+ \d+\/\d+$/;
const PLAIN_DECIMAL = /^0\.\d+$/;

export function withoutComment(line: string): string {
  const at = line.search(COMMENT);
  return (at < 0 ? line : line.slice(0, at)).trim();
}

/** Numbers one a line, or separated by commas, spaces or semicolons, and JSON objects one a line. */
export function listReader(options: ReadOptions): LineReader {
  const { decimal } = options;
  const decimals = new Decimals(decimal);
  return {
    read(line: string): readonly Entry[] {
      // What nearly every line of a long stream is.
      if (PLAIN_DECIMAL.test(line)) return [{ side: Number(line) }];
      if (line.trimStart().startsWith('{')) return [entryOfLine(line, options)];
      const text = withoutComment(line);
      if (text === '') return NOTHING;
      if (MIXED_NUMBER.test(text))
        throw new InputError(`${quote(text)} could be one number or two; write one fraction, or put a comma between`);
      // Where semicolons or tabs separate, commas do not.
      const commasAreMarks = /[;\t]/.test(text) && decimal !== 'point';
      const words = text.replace(/ ?\/ ?/g, '/').split(/[\s;]+/);
      return words
        .flatMap((word) => {
          if (/^".*",?$/.test(word))
            return word.split('"').flatMap((part, at) => (at % 2 ? decimals.number(part) : []));
          return commasAreMarks && /^[^,.]+,[^,.]+$/.test(word) ? decimals.number(word) : decimals.numbers(word);
        })
        .map((side) => ({ side }));
    },
  };
}
