import { colourOfSide, type Rectangle, type Region, type Square } from '@squarena/core';
import { Container, Graphics, Text } from 'pixi.js';
import type { Camera } from './camera.ts';
import type { Scene } from './scene.ts';
import type { Theme } from './theme.ts';

/** Everything but the settled squares. It is little, so it is drawn anew for each frame. */
export class Markings {
  readonly below = new Graphics();
  readonly above = new Container();
  private readonly lines = this.above.addChild(new Graphics());
  private readonly labels: Text[] = [];

  draw(scene: Scene, camera: Camera, theme: Theme): void {
    const { container, regions = [], ghost, grownSide, highlight } = scene;
    const { below, lines } = this;
    const box = (graphics: Graphics, { x, y, width, height }: Rectangle): Graphics => {
      const left = Math.round(camera.clip(camera.screenX(x)));
      const top = Math.round(camera.clip(camera.screenY(y + height)));
      const right = Math.round(camera.clip(camera.screenX(x + width)));
      return graphics.rect(left, top, right - left, Math.round(camera.clip(camera.screenY(y))) - top);
    };
    const square = (graphics: Graphics, { x, y, side }: Square): Graphics =>
      box(graphics, { x, y, width: side, height: side });
    below.clear();
    lines.clear();

    if (grownSide !== undefined) {
      square(below, { x: 0, y: 0, side: grownSide })
        .fill({ color: theme.floor, alpha: 0.55 })
        .stroke({ color: theme.muted, width: 1, alignment: 0 });
    }
    if (container.width > 0) {
      box(below, { x: 0, y: 0, ...container })
        .fill(theme.floor)
        .stroke({ color: theme.ink, width: 2, alignment: 0 });
    }
    for (const region of regions) {
      if (region.kind === 'open') box(below, region).fill({ color: theme.accent, alpha: 0.16 });
      const style =
        region.kind === 'open'
          ? { color: theme.accent }
          : { color: theme.ink, alpha: region.kind === 'area' ? 0.7 : 0.25 };
      box(lines, region).stroke({ ...style, width: 1, alignment: 1 });
    }
    if (highlight) square(lines, highlight).stroke({ color: theme.ink, width: 2, alignment: 0 });
    if (ghost) {
      square(lines, ghost)
        .fill({ color: colourOfSide(ghost.side, scene.unit), alpha: 0.55 })
        .stroke({ color: theme.accent, width: 2, alignment: 1 });
    }
    this.label(
      regions.filter(({ kind }) => kind === 'area'),
      camera,
      theme,
    );
  }

  /** Tall regions are named at the top and wide ones at the bottom, so that nested ones do not share a corner. */
  private label(areas: readonly Region[], camera: Camera, theme: Theme): void {
    for (const label of this.labels.splice(areas.length)) label.destroy();
    for (const [at, { name, x, y, width, height }] of areas.entries()) {
      this.labels[at] ??= this.above.addChild(
        new Text({ style: { fontFamily: 'system-ui, sans-serif', fontSize: 12, fontWeight: '600' } }),
      );
      const label = this.labels[at];
      label.text = name;
      label.style.fill = theme.ink;
      const top = height > width ? camera.screenY(y + height) + 4 : camera.screenY(y) - label.height - 4;
      label.position.set(Math.round(camera.screenX(x)) + 6, Math.round(top));
      this.lines
        .roundRect(label.x - 3, label.y - 1, label.width + 6, label.height + 2, 3)
        .fill({ color: theme.floor, alpha: 0.85 });
    }
  }
}
