import { InputError, quote } from '../input-error.ts';

const UNIT = '(px|pixels?|pt|mm|cm|dm|m|[µμu]m|in|inch|inches|ft|″)';
const AT_THE_END = /* @__PURE__ */ new RegExp(`(?<=[\\d.])\\s*${UNIT}$`, 'i');
const IN_A_LINE = /* @__PURE__ */ new RegExp(`(?<=\\d)[^\\S\\t]*${UNIT}(?![\\p{L}\\d])\\s?,?`, 'giu');
const IN_A_NAME = /* @__PURE__ */ new RegExp(`[([]\\s*${UNIT}\\s*[)\\]]`, 'i');
/** Matches the "x" in "64x32", but not in "0x10", which is hexadecimal. */
const TIMES = /(?<=[\dA-Za-z″.])(?<!^[+-]?0|\dp|\dpi)\s*[x×*]\s*(?=[\d.])/i;
const SPELLINGS: Readonly<Record<string, string>> = {
  pixel: 'px',
  pixels: 'px',
  inch: 'in',
  inches: 'in',
  '″': 'in',
  um: 'µm',
  μm: 'µm',
};

/** Takes the units off the lengths of one input. It converts nothing, so they must all be the same. */
export class Units {
  private unit: string | undefined;

  /** Removes the unit from a length: "32 px" becomes "32". */
  strip(text: string): string {
    const found = AT_THE_END.exec(text);
    if (!found) return text;
    this.note(found[1]!, text);
    return text.slice(0, found.index);
  }

  /** Records the unit in a column's name, such as "Width (mm)". */
  noteName(name: string): void {
    const found = IN_A_NAME.exec(name);
    if (found) this.note(found[1]!, name);
  }

  private note(spelling: string, text: string): void {
    const unit = SPELLINGS[spelling.toLowerCase()] ?? spelling.toLowerCase();
    this.unit ??= unit;
    if (unit !== this.unit)
      throw new InputError(
        `${quote(text)} is in ${unit}, but earlier lengths are in ${this.unit}; use one unit throughout`,
      );
  }
}

/** Splits "64 x 32" into its two lengths. Text without a times sign gives one part. */
export function splitSize(text: string): string[] {
  return text.split(TIMES);
}

/** Makes one word of each size in a line: "64 x 32 px, 5 px" is "64x32px 5px". */
export function joinSizes(line: string): string {
  return line.replace(IN_A_LINE, '$1 ').replace(/(?<=[\dA-Za-z″])\s*(?:[×*]|(?<!p)x)\s*(?=[\d.])/gi, 'x');
}
