/*
 * What the stream so far says of the squares to come, and the rows that suit them.
 *
 * Rows lose space in three ways. With k classes to an octave, a square is about 0.35 / k narrower than its row. A row of
 * length L ends with half a side s to spare. And at the end each class has half a row left, which is k · s · L / 2 in all.
 * For an area A that is still to come, the sum is least when L grows as the cube root of s · A, and k as the square root
 * of A / (s · L). The factors were tuned on seeds from 900,000 up, and the benchmarks use lower seeds.
 */
import type { Container } from '@squarena/core';
import { classifySize } from '@squarena/space';

const LENGTH_FACTOR = 1.4;
const CLASSES_FACTOR = 2;
/** The stream is trusted to go on for this many times the area that it has had, and an octave for that many times its own. */
const TRUST = { stream: 6, octave: 100 };
/** A dynamic container is planned as if the stream were to end after this share more. */
const DYNAMIC_HORIZON = 0.25;
/** The typical side is a mean over about the last part of the rows' area, one in this many. */
const MEMORY_PARTS = 8;
/** A stream is judged by each stretch of this many squares. */
const STRETCH = 1024;
/** All the sides of one container lie within fewer octaves than this. */
export const OCTAVES = 64;

export class Forecast {
  /** Whether the stream looks long. That changes back only if it comes to look half as long. */
  isLong = false;
  /** The area that the stream has had. */
  area = 0;
  private count = 0;
  private areaBeforeStretch = 0;
  private rowArea = 0;
  private typicalSide = 0;
  /** For each octave of sides: the area of its rows, and the stream's area when the first was cut. */
  private readonly octaves: { area: number; since: number }[] = [];

  /** A stream is long if it is likely to have `longCount` squares. */
  constructor(
    private readonly container: Container,
    private readonly longCount: number,
  ) {}

  notePlaced(side: number): void {
    this.area += side * side;
    if (++this.count % STRETCH !== 0) return;
    const meanArea = (this.area - this.areaBeforeStretch) / STRETCH;
    this.areaBeforeStretch = this.area;
    this.isLong = this.count + this.room() / meanArea >= (this.isLong ? this.longCount / 2 : this.longCount);
  }

  noteRow(side: number, area: number): void {
    this.octaves[octaveOf(side)] ??= { area: 0, since: this.area };
    this.octaves[octaveOf(side)]!.area += area;
    this.rowArea += area;
    this.typicalSide += (side - this.typicalSide) * Math.min(1, (MEMORY_PARTS * area) / this.rowArea);
  }

  lengthFor(side: number): number {
    const ahead = Math.min(this.room(), TRUST.stream * this.area);
    return Math.max(LENGTH_FACTOR * Math.cbrt((this.typicalSide || side) * ahead), 2 * side);
  }

  /** How many classes this side's octave should have. A new octave starts with few, since it may be a rare one. */
  classesFor(side: number, length: number): number {
    const octave = this.octaves[octaveOf(side)];
    const share = octave ? Math.min(1, octave.area / (this.area - octave.since)) : 0;
    const ahead = Math.min(share * this.room(), TRUST.octave * (octave?.area ?? 0));
    return CLASSES_FACTOR * Math.sqrt(1 + ahead / (side * length));
  }

  private room(): number {
    const { container, area } = this;
    return container === 'dynamic' ? DYNAMIC_HORIZON * area : Math.max(0, container.width * container.height - area);
  }
}

function octaveOf(side: number): number {
  return classifySize(side, 0) % OCTAVES;
}
