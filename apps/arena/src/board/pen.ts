import { longerSideOf, type Rectangle, rectangleOf, sizeClassOf } from '@squarena/core';
import { Color, type Graphics } from 'pixi.js';
import type { Camera } from './camera.ts';
import type { Scene, Shape } from './scene.ts';
import { GRID_TILE, type Theme } from './theme.ts';

/** A rectangle on the screen, from its top left corner. */
export type Box = Rectangle;

/** The shape of a tile without a grid, in pixels. There a gap can decide a game, so tiles are drawn almost as large as they are. */
const FREE_TILE = { inset: 0.5, greatestRadius: 7 };
/** The palette's colours in the order of size classes. Its palest is left out, since a tiny square of it cannot be seen. */
const CLASS_COLOURS = [4, 3, 2, 5, 0, 6];
const EDGE_BRIGHTNESS = [0.72, 0.72, 0.72];

/** How one scene looks through one camera: where its shapes lie on the screen, and how a tile is drawn. */
export class Pen {
  /** How far a tile stays inside its square, in pixels. */
  readonly inset: number;
  /** The length that size classes are measured in. */
  readonly unit: number;
  private readonly tileColours: readonly number[];

  constructor(
    readonly scene: Scene,
    readonly camera: Camera,
    readonly theme: Theme,
  ) {
    this.inset = scene.isGrid ? GRID_TILE.inset * camera.scale : FREE_TILE.inset;
    this.unit = scene.isGrowing ? 1 : longerSideOf(scene.container);
    this.tileColours = theme.tiles.map((colour) => Color.shared.setValue(colour).toNumber());
  }

  /** A grid has a colour for each side. Other boards have one for each size class. */
  colourOf(shape: Shape): number {
    const side = 'side' in shape ? shape.side : longerSideOf(shape);
    if (this.scene.isGrid) return this.tileColours[Math.round(side) % this.tileColours.length]!;
    return this.tileColours[CLASS_COLOURS.at(sizeClassOf(side / this.unit) % CLASS_COLOURS.length)!]!;
  }

  /** Where a shape lies on the screen. Its edges lie on the device's pixels, which keeps them sharp. */
  box(shape: Shape, inset: number = this.inset): Box {
    const { camera } = this;
    const { x, y, width, height } = rectangleOf(shape);
    const left = camera.snap(camera.screenX(x) + inset);
    const top = camera.snap(camera.screenY(y + height) + inset);
    const right = camera.snap(camera.screenX(x + width) - inset);
    const bottom = camera.snap(camera.screenY(y) - inset);
    return { x: left, y: top, width: Math.max(0, right - left), height: Math.max(0, bottom - top) };
  }

  radiusOf({ width, height }: Box): number {
    if (this.scene.isGrid) return GRID_TILE.radius * this.camera.scale;
    return Math.min(FREE_TILE.greatestRadius, width / 8, height / 8);
  }

  /** Starts a rounded path, for the caller to fill or stroke. */
  trace(graphics: Graphics, box: Box, radius: number = this.radiusOf(box)): Graphics {
    return graphics.roundRect(box.x, box.y, box.width, box.height, radius);
  }

  /** A tile has a darker bottom edge, which gives it depth. A translucent one has a dark outline instead. */
  drawTile(graphics: Graphics, box: Box, color: number, alpha = 1): void {
    const dark = Color.shared.setValue(color).multiply(EDGE_BRIGHTNESS).toNumber();
    const depth = this.camera.snap(Math.min(this.camera.pixels / 120, box.height / 10));
    if (alpha < 1) {
      this.trace(graphics, box).fill({ color, alpha }).stroke({ color: dark, alpha, width: 1, alignment: 1 });
    } else {
      this.trace(graphics, box).fill(dark);
      this.trace(graphics, { ...box, height: box.height - depth }).fill(color);
    }
  }
}

export function middleOf({ x, y, width, height }: Box): { x: number; y: number } {
  return { x: x + width / 2, y: y + height / 2 };
}

/** The box with `pixels` more on every side. */
export function inflate({ x, y, width, height }: Box, pixels: number): Box {
  return { x: x - pixels, y: y - pixels, width: width + 2 * pixels, height: height + 2 * pixels };
}
