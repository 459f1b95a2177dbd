import { colourOfSide, type Rectangle, rectangleOf } from '@squarena/core';
import { Container, Graphics, Text } from 'pixi.js';
import type { Camera } from './camera.ts';
import type { Scene, Shape } from './scene.ts';
import type { Theme } from './theme.ts';

/** A ghost smaller than this gets a ring, so that it can be found. */
const SMALL_GHOST_PIXELS = 14;

/** A square that does not fit sticks out by at least this much, or it would look as if it did. */
const LEAST_OVERHANG_PIXELS = 6;

type Labelled = Rectangle & { readonly name: string };

/** Everything but the settled squares. It is little, so it is drawn anew for each frame. */
export class Markings {
  readonly below = new Graphics();
  readonly above = new Container();
  private readonly lines = this.above.addChild(new Graphics());
  private readonly labels: Text[] = [];

  draw(scene: Scene, camera: Camera, theme: Theme): void {
    const { container, regions = [], ghost, grownSide, highlight, blocked, cuts = [] } = scene;
    const { below, lines } = this;
    const box = (graphics: Graphics, { x, y, width, height }: Rectangle): Graphics => {
      const left = Math.round(camera.clip(camera.screenX(x)));
      const top = Math.round(camera.clip(camera.screenY(y + height)));
      const right = Math.round(camera.clip(camera.screenX(x + width)));
      return graphics.rect(left, top, right - left, Math.round(camera.clip(camera.screenY(y))) - top);
    };
    const square = (graphics: Graphics, shape: Shape): Graphics => box(graphics, rectangleOf(shape));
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
    if (scene.isGrowing) {
      const [left, bottom] = [camera.clip(camera.screenX(0)) - 2, camera.clip(camera.screenY(0)) + 2];
      below.moveTo(left, 0).lineTo(left, bottom).lineTo(camera.pixels, bottom).stroke({ color: theme.ink, width: 4 });
      below.circle(left, bottom, 7).fill(theme.ink);
    }
    for (const region of regions) {
      const isOpen = region.kind === 'open' || region.kind === 'free';
      if (isOpen) box(below, region).fill({ color: theme.accent, alpha: region.kind === 'free' ? 0.08 : 0.18 });
      const style = isOpen ? { color: theme.accent } : { color: theme.ink, alpha: region.kind === 'area' ? 0.7 : 0.25 };
      box(lines, region).stroke({ ...style, width: 1, alignment: 1 });
    }
    for (const { x1, y1, x2, y2 } of cuts) {
      lines.moveTo(camera.clip(camera.screenX(x1)), camera.clip(camera.screenY(y1)));
      lines.lineTo(camera.clip(camera.screenX(x2)), camera.clip(camera.screenY(y2)));
    }
    if (cuts.length > 0) lines.stroke({ color: theme.ink, width: 1.5 });
    if (scene.isCover) box(lines, { x: 0, y: 0, ...container }).stroke({ color: theme.ink, width: 2 });
    if (blocked) {
      for (const blocker of blocked.by) square(lines, blocker).stroke({ color: theme.danger, width: 3, alignment: 1 });
      square(lines, exaggerate(blocked, camera))
        .fill({ color: theme.danger, alpha: 0.2 })
        .stroke({ color: theme.danger, width: 1.5 });
    }
    if (highlight) square(lines, highlight).stroke({ color: theme.ink, width: 2, alignment: 0 });
    if (ghost && ghost.side * camera.scale < SMALL_GHOST_PIXELS) {
      const middle = ghost.side / 2;
      lines
        .circle(camera.screenX(ghost.x + middle), camera.screenY(ghost.y + middle), SMALL_GHOST_PIXELS)
        .stroke({ color: theme.accent, width: 2 });
    }
    if (ghost) {
      square(lines, ghost)
        .fill({ color: colourOfSide(ghost.side, scene.unit), alpha: 0.55 })
        .stroke({
          color: scene.isGhostFatal ? theme.danger : theme.accent,
          width: scene.isGhostFatal ? 4 : 2,
          alignment: 1,
        });
    }
    const areas: Labelled[] = regions.filter(({ kind }) => kind === 'area');
    if (blocked?.excess !== undefined && blocked.excess > 0)
      areas.push({ ...rectangleOf(blocked.square), name: `too large by ${formatExcess(blocked.excess)}` });
    this.label(areas, camera, theme);
  }

  /** Tall regions are named at the top and wide ones at the bottom, so that nested ones do not share a corner. */
  private label(areas: readonly Labelled[], camera: Camera, theme: Theme): void {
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

function exaggerate({ square, excess = 0 }: NonNullable<Scene['blocked']>, camera: Camera): Shape {
  const more = excess > 0 ? Math.max(0, LEAST_OVERHANG_PIXELS / camera.scale - excess) : 0;
  return { x: square.x - more, y: square.y - more, side: square.side + 2 * more };
}

/** With all its zeros, which say more to most people than an exponent. */
function formatExcess(excess: number): string {
  return excess.toLocaleString('en', { maximumSignificantDigits: 2 });
}
