import { rectangleOf } from '@squarena/core';
import { Container, Graphics } from 'pixi.js';
import { Labels } from './labels.ts';
import { between, easeOut, Motion } from './motion.ts';
import { type Box, inflate, middleOf, type Pen } from './pen.ts';
import type { Mark } from './scene.ts';

type MarkOf<Kind extends Mark['kind']> = Mark & { readonly kind: Kind };

const MILLISECONDS = { fade: 300, arrival: 240, landing: 220, ring: 650, eachTry: 650 };
const OUTLINE_WIDTHS = { faint: 1, thin: 1, plain: 2, dashed: 2, bold: 4 };
const DASH_PIXELS = 7;
const SHAKE_PIXELS = 5;
/** A ghost smaller than this gets a ring, so that it can be found. */
const SMALL_GHOST_PIXELS = 14;
/** A clash is drawn at least this thick, or a square that is a hair too large would look as if it fitted. */
const LEAST_CLASH_PIXELS = 5;

/** A scene's marks, with one method for each kind. They are few, so they are drawn anew for each frame. */
export class MarkLayer {
  readonly below = new Graphics();
  private readonly graphics = new Graphics();
  private readonly labels = new Labels();
  readonly above = new Container({ children: [this.graphics, this.labels.root] });
  private readonly motion = new Motion();

  /** Returns whether a mark is still moving. */
  draw(pen: Pen): boolean {
    const { marks = [] } = pen.scene;
    this.below.clear();
    this.graphics.clear();
    this.motion.startFrame(marks.flatMap(({ id }) => id ?? []));
    this.labels.rewrite(() => {
      for (const mark of marks) (this[mark.kind] as (pen: Pen, mark: Mark) => void)(pen, mark);
    });
    return this.motion.isMoving;
  }

  protected shade(pen: Pen, { shape, tone, opacity }: MarkOf<'shade'>): void {
    pen.trace(this.below, pen.box(shape)).fill({ color: pen.theme[tone], alpha: opacity });
  }

  protected outline(pen: Pen, { id, shape, tone, style }: MarkOf<'outline'>): void {
    const isThin = style === 'thin' || style === 'faint';
    const box = pen.box(this.motion.glide(id, shape), isThin ? 0 : pen.inset);
    const alpha = (style === 'faint' ? 0.25 : 1) * this.motion.entrance(id, MILLISECONDS.fade);
    const stroke = { color: pen.theme[tone], width: pen.camera.snap(OUTLINE_WIDTHS[style ?? 'plain']), alpha };
    if (style === 'dashed') this.traceDashes(inflate(box, -stroke.width / 2)).stroke(stroke);
    else pen.trace(this.graphics, box, isThin ? 0 : undefined).stroke({ ...stroke, alignment: 1 });
  }

  protected dot(pen: Pen, { id, shape, tone }: MarkOf<'dot'>): void {
    const box = pen.box(shape);
    const { x, y } = middleOf(box);
    const radius = 0.22 * box.width * easeOut(this.motion.entrance(id, MILLISECONDS.fade));
    this.graphics.circle(x, y, radius).fill(pen.theme[tone]);
  }

  protected cross(pen: Pen, { shape, tone }: MarkOf<'cross'>): void {
    const box = pen.box(shape);
    const { x, y } = middleOf(box);
    const arm = Math.min(box.width / 6, pen.camera.pixels / 45);
    for (const slope of [1, -1]) this.graphics.moveTo(x - arm, y - slope * arm).lineTo(x + arm, y + slope * arm);
    this.graphics.stroke({ color: pen.theme[tone], width: Math.min(4, box.width / 8), cap: 'round' });
  }

  /** A tall shape is named at the top and a wide one at the bottom, so that nested ones do not share a corner. */
  protected label(pen: Pen, { shape, text }: MarkOf<'label'>): void {
    const { x, y, width, height } = pen.box(shape, 0);
    this.writeOnPlate(pen, text, height > width ? y + 12 : y + height - 12, () => x + 6);
  }

  protected line({ camera, theme }: Pen, { line: { x1, y1, x2, y2 } }: MarkOf<'line'>): void {
    this.graphics.moveTo(camera.snap(camera.screenX(x1)), camera.snap(camera.screenY(y1)));
    this.graphics.lineTo(camera.snap(camera.screenX(x2)), camera.snap(camera.screenY(y2)));
    this.graphics.stroke({ color: theme.ink, width: 2 });
  }

  /** An offer grows out of its middle. */
  protected ghost(pen: Pen, { id, shape, tone }: MarkOf<'ghost'>): void {
    const arrival = easeOut(this.motion.entrance(id, MILLISECONDS.arrival));
    const place = this.motion.glide(id, shape);
    const whole = pen.box(place);
    const box = inflate(whole, -0.35 * (1 - arrival) * whole.width);
    const color = pen.theme[tone];
    pen.drawTile(this.graphics, box, pen.colourOf(shape), 0.8 * arrival);
    const width = pen.camera.snap(Math.min(tone === 'ink' ? 2 : 4, Math.max(1, box.width / 5)));
    pen.trace(this.graphics, box).stroke({ color, width, alpha: arrival, alignment: 1 });
    this.labels.writeSide(pen, { ...place, side: shape.side }, 0.8 * arrival);
    const { x, y } = middleOf(box);
    if (whole.width < SMALL_GHOST_PIXELS && !pen.scene.isGrid)
      this.graphics.circle(x, y, SMALL_GHOST_PIXELS).stroke({ color, width: 2 });
  }

  protected sketch(pen: Pen, { id, shape, isHeld }: MarkOf<'sketch'>): void {
    const alpha = this.motion.entrance(id, MILLISECONDS.fade);
    const place = this.motion.glide(id, shape);
    pen.trace(this.graphics, pen.box(place)).fill({ color: pen.colourOf(shape), alpha: (isHeld ? 0.45 : 0.6) * alpha });
    this.outline(pen, { kind: 'outline', id, shape, tone: 'ink', style: 'dashed' });
    this.labels.writeSide(pen, { ...place, side: shape.side }, alpha);
  }

  /** The square is on the board already. This draws a larger copy over it, which sinks until the two are one. */
  protected landing(pen: Pen, { id, shape, isSnug }: MarkOf<'landing'>): void {
    const box = pen.box(shape);
    const size = Math.min(box.width, box.height, pen.camera.pixels / 3);
    const lift = 0.09 * size * (1 - this.motion.entrance(id, MILLISECONDS.landing) ** 2);
    if (lift > 0 && !pen.scene.isCover) {
      pen.trace(this.graphics, { ...inflate(box, lift), y: box.y }).fill({ color: 'black', alpha: 0.2 });
      pen.drawTile(this.graphics, inflate(box, lift), pen.colourOf(shape));
      if ('side' in shape) this.labels.writeSide(pen, shape);
    }
    const spread = isSnug ? this.motion.entrance(id, MILLISECONDS.ring) : 1;
    if (spread === 1) return;
    const ring = inflate(box, size * (0.09 + 0.1 * easeOut(spread)));
    pen.trace(this.graphics, ring).stroke({ color: pen.theme.gold, width: 6, alpha: 1 - spread });
  }

  /** In the first half of each try the square travels, and in the second it shakes against what is in its way. */
  protected misfit(pen: Pen, { id, tries, text }: MarkOf<'misfit'>): void {
    const time = tries.length * this.motion.entrance(id, tries.length * MILLISECONDS.eachTry);
    const number = Math.min(Math.floor(time), tries.length - 1);
    const { square, clashes } = tries[number]!;
    const part = time - number;
    const travel = easeOut(Math.min(1, 2 * part));
    const from = rectangleOf((tries[number - 1] ?? tries[0]!).square);
    const place = between(from, rectangleOf(square), travel);
    const box = pen.box(place, 0);
    const shake = travel === 1 ? SHAKE_PIXELS * (1 - part) * 2 * Math.sin(10 * Math.PI * part) : 0;
    const [shaken, color] = [{ ...box, x: box.x + shake }, pen.theme.danger];
    pen.drawTile(this.graphics, shaken, pen.colourOf(square), 0.6 * (number === 0 ? travel : 1));
    for (const clash of travel === 1 ? clashes : []) {
      const { x, y, width, height } = pen.box(clash, 0);
      const [wide, high] = [Math.max(width, LEAST_CLASH_PIXELS), Math.max(height, LEAST_CLASH_PIXELS)];
      this.graphics.rect(x - (wide - width) / 2, y - (high - height) / 2, wide, high).fill({ color, alpha: 0.85 });
    }
    pen
      .trace(this.graphics, shaken)
      .stroke({ color, width: pen.camera.snap(Math.min(3, box.width / 6)), alignment: 1 });
    this.labels.writeSide(pen, { ...place, side: square.side });
    if (!text || time < tries.length) return;
    // The text stands clear of the square, on the side that faces the board's middle.
    const { pixels } = pen.camera;
    const y = middleOf(box).y < pixels / 2 ? box.y + box.height + 16 : box.y - 16;
    const left = (width: number): number => Math.max(6, Math.min(middleOf(box).x - width / 2, pixels - width - 6));
    this.writeOnPlate(pen, text, Math.max(12, Math.min(y, pixels - 12)), left);
  }

  private writeOnPlate(pen: Pen, text: string, y: number, findLeft: (width: number) => number): void {
    const label = this.labels.write(pen, text, { x: 0, y }, { fontSize: 12, fontWeight: '600', fill: pen.theme.ink });
    label.x = pen.camera.snap(findLeft(label.width));
    const plate = { x: label.x - 3, y: label.y - 1, width: label.width + 6, height: label.height + 2 };
    pen.trace(this.graphics, plate, 3).fill({ color: pen.theme.cell, alpha: 0.85 });
  }

  private traceDashes({ x, y, width, height }: Box): Graphics {
    const listDashes = (length: number): [number, number][] => {
      const count = Math.ceil(length / (2 * DASH_PIXELS));
      return Array.from({ length: count }, (_, at) => [((at + 0.25) * length) / count, ((at + 0.75) * length) / count]);
    };
    for (const [from, to] of listDashes(width))
      for (const edge of [y, y + height]) this.graphics.moveTo(x + from, edge).lineTo(x + to, edge);
    for (const [from, to] of listDashes(height))
      for (const edge of [x, x + width]) this.graphics.moveTo(edge, y + from).lineTo(edge, y + to);
    return this.graphics;
  }
}
