import { Container, Graphics } from 'pixi.js';
import { MARGIN } from './camera.ts';
import { nameColumn } from './cells.ts';
import { Labels } from './labels.ts';
import { inflate, middleOf, type Pen } from './pen.ts';

/** The container: a tray that holds either a plain floor, or named cells. */
export class FloorLayer {
  private readonly graphics = new Graphics();
  private readonly names = new Labels();
  readonly root = new Container({ children: [this.graphics, this.names.root] });
  private drawnFor: readonly unknown[] = [];

  draw(pen: Pen): void {
    const { scene, camera, theme } = pen;
    const { container, isGrid, isGrowing } = scene;
    const inputs = [camera, theme, container.width, container.height, isGrid, isGrowing];
    if (inputs.every((input, at) => input === this.drawnFor[at])) return;
    this.drawnFor = inputs;

    const graphics = this.graphics.clear();
    const floor = pen.box({ x: 0, y: 0, ...container }, 0);
    const rim = camera.snap(MARGIN.rim * camera.pixels);
    if (isGrowing) {
      const walls = pen.box({ x: 0, y: 0, side: Infinity }, 0);
      pen.trace(graphics, { ...inflate(walls, rim), width: rim }, rim / 2).fill(theme.stone);
      pen
        .trace(graphics, { ...inflate(walls, rim), y: walls.y + walls.height, height: rim }, rim / 2)
        .fill(theme.stone);
    } else {
      pen.trace(graphics, inflate(floor, rim), rim + pen.radiusOf(floor) / 2).fill(theme.tray);
    }
    if (!isGrid && container.width > 0) graphics.rect(floor.x, floor.y, floor.width, floor.height).fill(theme.cell);
    if (isGrowing && container.width > 0) graphics.stroke({ color: theme.stone, width: 2, alignment: 0 });
    this.names.rewrite(() => isGrid && this.drawGrid(pen, rim));
  }

  private drawGrid(pen: Pen, rim: number): void {
    const { scene, camera, theme } = pen;
    const font = {
      fontSize: Math.max(9, Math.round(0.025 * camera.pixels)),
      fontWeight: '400',
      fill: theme.muted,
    } as const;
    const offset = rim + (MARGIN.names * camera.pixels) / 2;
    // Where cells are narrow, only some lines are named.
    const every = Math.ceil((1.3 * font.fontSize) / camera.scale);
    for (let line = 0; line < scene.container.width; line++) {
      for (let y = 0; y < scene.container.height; y++) pen.trace(this.graphics, pen.box({ x: line, y, side: 1 }));
      if (line % every !== 0) continue;
      const { x, y } = middleOf(pen.box({ x: line, y: line, side: 1 }));
      this.names.write(pen, nameColumn(line), { x, y: camera.screenY(0) + offset }, font);
      this.names.write(pen, String(line + 1), { x: camera.screenX(0) - offset, y }, font);
    }
    this.graphics.fill(theme.cell);
  }
}
