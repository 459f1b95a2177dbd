import { colourOfSide, longerSideOf, type Rectangle, rectangleOf } from '@squarena/core';
import { Container, Particle, ParticleContainer, Texture } from 'pixi.js';
import { type Camera, CLIP_DISTANCE } from './camera.ts';
import type { Shape } from './scene.ts';

const CHUNK_SIZE = 2048;
const LAYOUTS_PER_FRAME = 2;
/** Squares at least this many pixels wide are drawn with a gap between them. */
const GAP_FROM = 4;

/**
 * The settled squares, in chunks that stay on the GPU. A chunk is laid out in pixels for one camera and then only
 * moved, so a frame costs the same for ten squares as for a hundred thousand. After a zoom, chunks are laid out
 * again a few at a time, to keep gaps one pixel wide.
 */
export class SquareLayer {
  readonly root = new Container();
  private readonly chunks: Chunk[] = [];
  private readonly shown: Shape[] = [];
  private unit = 1;

  /** Squares are told apart by identity, so a list that only grew or shrank costs only its difference. */
  show(squares: readonly Shape[], count: number, unit: number): void {
    const { shown } = this;
    let kept = unit === this.unit ? Math.min(shown.length, count) : 0;
    while (kept > 0 && shown[kept - 1] !== squares[kept - 1]) kept--;
    this.unit = unit;
    if (kept < shown.length) {
      shown.length = kept;
      for (const chunk of this.chunks.splice(Math.ceil(kept / CHUNK_SIZE))) chunk.particles.destroy();
      this.chunks.at(-1)?.truncate(((kept - 1) % CHUNK_SIZE) + 1);
    }
    for (let at = kept; at < count; at++) {
      if (at % CHUNK_SIZE === 0) {
        this.chunks.push(new Chunk());
        this.root.addChild(this.chunks.at(-1)!.particles);
      }
      shown.push(squares[at]!);
      this.chunks.at(-1)!.add(squares[at]!, unit);
    }
  }

  /** Returns whether some chunks still wait to be laid out for this camera. */
  follow(camera: Camera): boolean {
    let layouts = 0;
    for (const chunk of this.chunks) {
      if (chunk.hasChanged || (chunk.isStaleFor(camera) && layouts++ < LAYOUTS_PER_FRAME)) chunk.layOut(camera);
      chunk.moveTo(camera);
    }
    return layouts > LAYOUTS_PER_FRAME;
  }
}

class Chunk {
  readonly particles = new ParticleContainer<Particle>({
    texture: Texture.WHITE,
    dynamicProperties: { position: false },
  });
  hasChanged = true;
  private readonly squares: Rectangle[] = [];
  private anchor!: Camera;

  add(shape: Shape, unit: number): void {
    const square = rectangleOf(shape);
    this.squares.push(square);
    this.particles.particleChildren.push(
      new Particle({ texture: Texture.WHITE, tint: colourOfSide(longerSideOf(square), unit) }),
    );
    this.hasChanged = true;
  }

  truncate(length: number): void {
    this.squares.length = length;
    this.particles.particleChildren.length = length;
    this.hasChanged = true;
  }

  isStaleFor({ scale, view }: Camera): boolean {
    const moved = Math.max(
      Math.abs(view.left - this.anchor.view.left),
      Math.abs(view.bottom - this.anchor.view.bottom),
    );
    return scale !== this.anchor.scale || moved > (CLIP_DISTANCE / 2) * view.span;
  }

  layOut(camera: Camera): void {
    for (let at = 0; at < this.squares.length; at++) {
      const { x, y, width, height } = this.squares[at]!;
      const particle = this.particles.particleChildren[at]!;
      const inset = width * camera.scale >= GAP_FROM ? 0.5 : 0;
      particle.x = camera.clip(camera.screenX(x) + inset);
      particle.y = camera.clip(camera.screenY(y + height) + inset);
      particle.scaleX = camera.clip(camera.screenX(x + width) - inset) - particle.x;
      particle.scaleY = camera.clip(camera.screenY(y) - inset) - particle.y;
    }
    this.particles.update();
    this.anchor = camera;
    this.hasChanged = false;
  }

  moveTo(camera: Camera): void {
    const { left, bottom, span } = this.anchor.view;
    this.particles.scale.set(camera.scale / this.anchor.scale);
    this.particles.position.set(camera.screenX(left), camera.screenY(bottom + span));
  }
}
