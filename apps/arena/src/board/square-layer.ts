import { type Rectangle, rectangleOf } from '@squarena/core';
import { Container, Graphics, Particle, ParticleContainer, Texture } from 'pixi.js';
import type { Camera } from './camera.ts';
import { Labels } from './labels.ts';
import type { Pen } from './pen.ts';
import type { Shape } from './scene.ts';

const CHUNK_SIZE = 2048;
const LAYOUTS_PER_FRAME = 2;
/** How many pixels wide a square must be to get a gap around it, and to be drawn as a rounded tile. */
const LEAST_PIXELS = { gap: 4, tile: 14 };
/** Only squares within this many canvas widths of the view become tiles. After a longer pan, a chunk is laid out again. */
const TILE_MARGIN = 0.5;
const COVER_OPACITY = 0.6;

/**
 * The settled squares, in chunks that stay on the GPU. A chunk is laid out in pixels for one camera and then only
 * moved, so a frame costs the same for ten squares as for a hundred thousand. After a zoom, chunks are laid out
 * again a few at a time, to keep gaps one pixel wide.
 */
export class SquareLayer {
  private readonly chunks = new Container<Chunk>();
  private readonly sides = new Labels();
  readonly root = new Container({ children: [this.chunks, this.sides.root] });
  private readonly shown: Shape[] = [];
  private style: readonly unknown[] = [];

  /** Returns whether some chunks still wait to be laid out for this camera. */
  draw(pen: Pen): boolean {
    this.catchUp(pen);
    let layouts = 0;
    for (const chunk of this.chunks.children) {
      if (chunk.hasChanged || (chunk.isStaleFor(pen.camera) && layouts++ < LAYOUTS_PER_FRAME)) chunk.layOut(pen);
      chunk.moveTo(pen.camera);
    }
    const numbered = pen.scene.isGrid ? this.shown.slice(pen.scene.given) : [];
    this.sides.rewrite(() => {
      for (const square of numbered) if ('side' in square) this.sides.writeSide(pen, square);
    });
    return layouts > LAYOUTS_PER_FRAME;
  }

  /** Squares are told apart by identity, so a list that only grew or shrank costs only its difference. */
  private catchUp(pen: Pen): void {
    const { squares, count = squares.length, given = 0, isGrid, isCover } = pen.scene;
    const { shown, chunks } = this;
    const style = [pen.theme, pen.unit, given, isGrid, isCover];
    let kept = style.every((part, at) => part === this.style[at]) ? Math.min(shown.length, count) : 0;
    while (kept > 0 && shown[kept - 1] !== squares[kept - 1]) kept--;
    this.style = style;
    if (kept < shown.length) {
      shown.length = kept;
      for (const chunk of chunks.children.slice(Math.ceil(kept / CHUNK_SIZE))) chunk.destroy({ children: true });
      chunks.children.at(-1)?.truncate(((kept - 1) % CHUNK_SIZE) + 1);
    }
    for (let at = kept; at < count; at++) {
      const square = squares[at]!;
      if (at % CHUNK_SIZE === 0) chunks.addChild(new Chunk());
      shown.push(square);
      chunks.children.at(-1)!.add(square, at < given ? pen.theme.stone : pen.colourOf(square), isCover);
    }
  }
}

/** Every square has a particle, which is a plain rectangle and costs little. One that is large enough gets a tile instead. */
class Chunk extends Container {
  hasChanged = true;
  private readonly plain = this.addChild(
    new ParticleContainer<Particle>({ texture: Texture.WHITE, dynamicProperties: { position: false } }),
  );
  private readonly tiles = this.addChild(new Graphics());
  private readonly squares: Rectangle[] = [];
  private laidOutFor!: Camera;

  add(square: Shape, tint: number | string, isTranslucent = false): void {
    this.squares.push(rectangleOf(square));
    this.plain.particleChildren.push(
      new Particle({ texture: Texture.WHITE, tint, alpha: isTranslucent ? COVER_OPACITY : 1 }),
    );
    this.hasChanged = true;
  }

  truncate(length: number): void {
    this.squares.length = length;
    this.plain.particleChildren.length = length;
    this.hasChanged = true;
  }

  isStaleFor({ scale, ratio, view }: Camera): boolean {
    const before = this.laidOutFor;
    const moved = Math.max(Math.abs(view.left - before.view.left), Math.abs(view.bottom - before.view.bottom));
    return scale !== before.scale || ratio !== before.ratio || moved > TILE_MARGIN * view.span;
  }

  layOut(pen: Pen): void {
    const { camera } = pen;
    const near = -TILE_MARGIN * camera.pixels;
    const far = (1 + TILE_MARGIN) * camera.pixels;
    if (this.tiles.visible) this.tiles.clear();
    let hasTiles = false;
    for (let at = 0; at < this.squares.length; at++) {
      const square = this.squares[at]!;
      const particle = this.plain.particleChildren[at]!;
      const pixels = Math.min(square.width, square.height) * camera.scale;
      const left = camera.clip(camera.screenX(square.x));
      const top = camera.clip(camera.screenY(square.y + square.height));
      const right = camera.clip(camera.screenX(square.x + square.width));
      const bottom = camera.clip(camera.screenY(square.y));
      stretch(particle, left, top, right - left, bottom - top);
      // Most squares of a large packing end here, so all above is kept cheap.
      if (pixels < LEAST_PIXELS.gap || Math.max(left, top) > far || Math.min(right, bottom) < near) continue;
      const box = pen.box(square);
      const isTile = pixels >= LEAST_PIXELS.tile;
      if (isTile) pen.drawTile(this.tiles, box, particle.tint, particle.alpha);
      stretch(particle, box.x, box.y, isTile ? 0 : box.width, box.height);
      hasTiles ||= isTile;
    }
    this.tiles.visible = hasTiles;
    this.plain.update();
    this.laidOutFor = camera;
    this.hasChanged = false;
  }

  moveTo(camera: Camera): void {
    const { view, scale } = this.laidOutFor;
    this.scale.set(camera.scale / scale);
    // `snap` would round too, but it would also cut off a position that is far away.
    const round = (coordinate: number): number => Math.round(coordinate * camera.ratio) / camera.ratio;
    this.position.set(round(camera.screenX(view.left)), round(camera.screenY(view.bottom + view.span)));
  }
}

/** A particle's texture is one pixel, so its scale is its size. */
function stretch(particle: Particle, x: number, y: number, width: number, height: number): void {
  particle.x = x;
  particle.y = y;
  particle.scaleX = width;
  particle.scaleY = height;
}
