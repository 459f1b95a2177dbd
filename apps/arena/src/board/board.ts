import type { Position } from '@squarena/core';
import { Container, type Renderer } from 'pixi.js';
import { Camera, closeUpView, frameView, isSameView, type View, viewBetween, zoomed } from './camera.ts';
import { FloorLayer } from './floor-layer.ts';
import { MarkLayer } from './mark-layer.ts';
import { easeOut } from './motion.ts';
import { Pen } from './pen.ts';
import { borrowRenderer, returnRenderer } from './renderers.ts';
import type { Scene } from './scene.ts';
import { SquareLayer } from './square-layer.ts';
import { darkScheme, readTheme, reducedMotion } from './theme.ts';

const GLIDE_MS = 400;

/** Draws scenes into a square element: at most once a frame, and not at all while nothing changes. */
export class Board {
  camera: Camera;
  private readonly floor = new FloorLayer();
  private readonly squares = new SquareLayer();
  private readonly marks = new MarkLayer();
  private readonly stage = new Container({
    children: [this.floor.root, this.marks.below, this.squares.root, this.marks.above],
  });
  private readonly listening = new AbortController();
  private readonly resizeObserver = new ResizeObserver(() => this.resize());
  private theme = readTheme();
  private scene: Scene | null = null;
  private whole = frameView({ width: 1, height: 1 });
  /** The view that the scene asks for, to which the camera returns whenever that changes. */
  private wanted = this.whole;
  private glide: { from: View; to: View; start: number } | null = null;
  private frameRequest = 0;

  static async create(element: HTMLElement): Promise<Board> {
    return new Board(element, await borrowRenderer());
  }

  private constructor(
    private readonly element: HTMLElement,
    private readonly renderer: Renderer,
  ) {
    this.camera = new Camera(this.whole, 1, 1);
    element.prepend(renderer.canvas);
    this.followPixelRatio();
    this.resizeObserver.observe(element);
    const { signal } = this.listening;
    darkScheme.addEventListener('change', this.redraw, { signal });
    // Pixi restores a lost context, but does not draw again.
    renderer.canvas.addEventListener('webglcontextrestored', this.redraw, { signal });
  }

  show(scene: Scene): void {
    const whole = frameView(scene.frame ?? scene.container, scene.isGrid);
    const wanted = scene.closeUp ? closeUpView(scene.closeUp) : whole;
    this.whole = whole;
    if (!isSameView(wanted, this.wanted)) {
      this.wanted = wanted;
      if (this.scene) this.glideTo(wanted);
      else this.look(wanted);
    }
    this.scene = scene;
    this.requestFrame();
  }

  fit(): void {
    this.glideTo(this.whole);
  }

  zoom(factor: number, about?: Position): void {
    const { view } = this.camera;
    const middle = { x: view.left + view.span / 2, y: view.bottom + view.span / 2 };
    this.look(zoomed(view, about ?? middle, factor, this.whole));
  }

  /** Drags the world by so many pixels. */
  pan(right: number, down: number): void {
    const { view, scale } = this.camera;
    this.look({ left: view.left - right / scale, bottom: view.bottom + down / scale, span: view.span });
  }

  destroy(): void {
    cancelAnimationFrame(this.frameRequest);
    // This counts as a pending frame, so a late call asks for no other.
    this.frameRequest = -1;
    this.resizeObserver.disconnect();
    this.listening.abort();
    this.stage.destroy({ children: true });
    returnRenderer(this.renderer);
  }

  private glideTo(view: View): void {
    if (reducedMotion.matches) this.look(view);
    else this.glide = { from: this.camera.view, to: view, start: performance.now() };
    this.requestFrame();
  }

  private look(view: View): void {
    this.glide = null;
    this.camera = this.camera.withView(view);
    this.requestFrame();
  }

  private readonly redraw = (): void => {
    this.theme = readTheme();
    this.requestFrame();
  };

  /** The ratio changes when the page is zoomed, or its window moves to another screen. */
  private readonly followPixelRatio = (): void => {
    this.resize();
    const options = { once: true, signal: this.listening.signal };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', this.followPixelRatio, options);
  };

  private resize(): void {
    const pixels = Math.max(1, this.element.clientWidth);
    this.renderer.resize(pixels, pixels, devicePixelRatio);
    this.camera = new Camera(this.camera.view, this.renderer.screen.width, devicePixelRatio);
    // Resizing wipes the canvas, and waiting for the next frame would let that be seen.
    cancelAnimationFrame(this.frameRequest);
    this.draw();
  }

  private requestFrame(): void {
    if (this.frameRequest) return;
    this.element.dataset.settled = 'false';
    this.frameRequest = requestAnimationFrame(() => this.draw());
  }

  private draw(): void {
    this.frameRequest = 0;
    if (!this.scene) return;
    this.advanceGlide();
    const pen = new Pen(this.scene, this.camera, this.theme);
    this.floor.draw(pen);
    const isUnfinished = [this.squares.draw(pen), this.marks.draw(pen)].includes(true);
    this.renderer.render(this.stage);
    // Tests and scripts read these to point at a place in the world.
    Object.assign(this.element.dataset, { view: JSON.stringify(this.camera.view), settled: 'true' });
    if (isUnfinished || this.glide) this.requestFrame();
  }

  private advanceGlide(): void {
    if (!this.glide) return;
    const time = (performance.now() - this.glide.start) / GLIDE_MS;
    this.camera = this.camera.withView(
      time >= 1 ? this.glide.to : viewBetween(this.glide.from, this.glide.to, easeOut(time)),
    );
    if (time >= 1) this.glide = null;
  }
}
