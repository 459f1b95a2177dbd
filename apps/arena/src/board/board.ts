// Lets Pixi run under a Content-Security-Policy that forbids `eval`.
import 'pixi.js/unsafe-eval';
import { autoDetectRenderer, Container, type Renderer, Ticker } from 'pixi.js';
import { Camera, isSameView, type View, viewBetween, viewOf } from './camera.ts';
import { Markings } from './markings.ts';
import type { Scene } from './scene.ts';
import { SquareLayer } from './square-layer.ts';
import { darkScheme, readTheme, reducedMotion } from './theme.ts';

const GLIDE_MS = 350;

/** Draws scenes into a square element: at most once a frame, and not at all while nothing changes. */
export class Board {
  camera = new Camera(viewOf({ width: 1, height: 1 }), 1);
  private readonly stage = new Container();
  private readonly squares = new SquareLayer();
  private readonly markings = new Markings();
  private readonly resizeObserver = new ResizeObserver(() => this.resize());
  private theme = readTheme();
  private scene: Scene | null = null;
  private glide: { from: View; to: View; start: number } | null = null;
  private frameRequest = 0;

  static async create(element: HTMLElement): Promise<Board> {
    const renderer = await autoDetectRenderer({ backgroundAlpha: 0, resolution: devicePixelRatio, autoDensity: true });
    // Pixi's own housekeeping would wake an idle page for every frame.
    Ticker.system.stop();
    return new Board(element, renderer);
  }

  private constructor(
    private readonly element: HTMLElement,
    private readonly renderer: Renderer,
  ) {
    this.stage.addChild(this.markings.below, this.squares.root, this.markings.above);
    // The page handles input, and Pixi would block scrolling over the canvas.
    renderer.events.setTargetElement(null as unknown as HTMLElement);
    element.prepend(renderer.canvas);
    this.resizeObserver.observe(element);
    darkScheme.addEventListener('change', this.retheme);
  }

  show(scene: Scene): void {
    const to = viewOf(scene.frame);
    const from = this.scene && !reducedMotion.matches ? this.camera.view : to;
    if (!isSameView(to, this.glide?.to ?? this.camera.view)) this.glide = { from, to, start: performance.now() };
    this.scene = scene;
    this.requestFrame();
  }

  destroy(): void {
    cancelAnimationFrame(this.frameRequest);
    this.resizeObserver.disconnect();
    darkScheme.removeEventListener('change', this.retheme);
    this.stage.destroy({ children: true });
    this.renderer.destroy({ removeView: true });
  }

  private readonly retheme = (): void => {
    this.theme = readTheme();
    this.requestFrame();
  };

  private resize(): void {
    const pixels = Math.max(1, this.element.clientWidth);
    this.renderer.resize(pixels, pixels, devicePixelRatio);
    this.camera = new Camera(this.camera.view, pixels);
    this.requestFrame();
  }

  private requestFrame(): void {
    this.element.dataset.settled = 'false';
    this.frameRequest ||= requestAnimationFrame(() => this.draw());
  }

  private draw(): void {
    this.frameRequest = 0;
    if (!this.scene) return;
    this.advanceGlide();
    this.squares.show(this.scene.squares, this.scene.unit);
    const isUnfinished = this.squares.follow(this.camera);
    this.markings.draw(this.scene, this.camera, this.theme);
    this.renderer.render(this.stage);
    // For tests and scripts that need to point at a place in the world.
    Object.assign(this.element.dataset, { view: JSON.stringify(this.camera.view), settled: 'true' });
    if (isUnfinished || this.glide) this.requestFrame();
  }

  private advanceGlide(): void {
    if (!this.glide) return;
    const { from, to, start } = this.glide;
    const time = from === to ? 1 : (performance.now() - start) / GLIDE_MS;
    this.camera = new Camera(time >= 1 ? to : viewBetween(from, to, 1 - (1 - time) ** 3), this.camera.pixels);
    if (time >= 1) this.glide = null;
  }
}
