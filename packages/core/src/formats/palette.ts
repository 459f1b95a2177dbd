import { sizeClassOf } from '../geometry.ts';

/** Okabe and Ito's colours, which stay apart under the common kinds of colour blindness; the yellow is darker, to show on white. */
const CLASS_COLOURS = ['#d55e00', '#e69f00', '#0072b2', '#56b4e9', '#009e73', '#e0cf28', '#cc79a7'];

/** One colour for each size class, with sides measured in `unit`s. */
export function colourOfSide(side: number, unit: number): string {
  const { length } = CLASS_COLOURS;
  return CLASS_COLOURS[((sizeClassOf(side / unit) % length) + length) % length]!;
}
