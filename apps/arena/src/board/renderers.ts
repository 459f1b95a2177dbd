// Lets Pixi run under a Content-Security-Policy that forbids `eval`.
import 'pixi.js/unsafe-eval';
import { autoDetectRenderer, Container, ExtensionType, extensions, type Renderer, Ticker } from 'pixi.js';

/** Pixi's shader tests each pixel against every texture that a batch may have. Without a GPU, that is half of a frame's time. */
class FewTextures {
  static readonly extension = { type: ExtensionType.WebGLSystem, name: 'fewTextures', priority: -10 };
  constructor(private readonly renderer: Renderer) {}

  contextChange(): void {
    this.renderer.limits.maxBatchableTextures = 2;
  }
}
extensions.add(FewTextures);

/** A WebGL context is slow to make and a browser allows only a few, so boards pass theirs on. */
const idle: Renderer[] = [];

export async function borrowRenderer(): Promise<Renderer> {
  const spare = idle.pop();
  if (spare) return spare;
  const renderer = await autoDetectRenderer({
    backgroundAlpha: 0,
    antialias: true,
    resolution: devicePixelRatio,
    autoDensity: true,
  });
  // The page handles input, and Pixi would block scrolling over the canvas.
  renderer.events.setTargetElement(null as unknown as HTMLElement);
  // Pixi's own housekeeping would wake an idle page for every frame.
  Ticker.system.stop();
  return renderer;
}

export function returnRenderer(renderer: Renderer): void {
  // This wipes the canvas. `clear` would throw if nothing was ever drawn.
  renderer.render(new Container());
  renderer.canvas.remove();
  idle.push(renderer);
}
