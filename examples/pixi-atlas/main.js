// A texture atlas that changes while it is in use. Run it with `npm run example`.
import { Application, CanvasSource, Rectangle, Sprite, Texture } from 'pixi.js';
import { Atlas } from 'squarena/atlas';

const SIDE = 384;
const between = (least, most) => Math.round(least + Math.random() * (most - least));

// The gap keeps a neighbour's pixels out when a sprite is scaled.
const atlas = new Atlas({ width: SIDE, height: SIDE, gap: 2 });
const sheet = Object.assign(document.createElement('canvas'), { width: SIDE, height: SIDE }).getContext('2d');
const source = new CanvasSource({ resource: sheet.canvas });
const badges = [];

function paint({ id, x, y, width, height }) {
  sheet.fillStyle = `hsl(${(47 * id) % 360} 70% 65%)`;
  sheet.fillRect(x, y, width, height);
  sheet.fillStyle = 'black';
  sheet.fillText(id, x + 2, y + 12, width - 4);
}

function dropOldest() {
  const { slot, sprite } = badges.shift();
  atlas.remove(slot.id);
  sheet.clearRect(slot.x, slot.y, slot.width, slot.height);
  sprite.destroy({ texture: true });
}

function addBadge(stage, width, height) {
  let slot = atlas.add(width, height);
  while (!slot) {
    dropOldest();
    slot = atlas.add(width, height);
  }
  paint(slot);
  source.update();
  const sprite = new Sprite(new Texture({ source, frame: new Rectangle(slot.x, slot.y, width, height) }));
  sprite.position.set(between(0, SIDE - width), between(0, SIDE - height));
  badges.push({ slot, sprite: stage.addChild(sprite) });
}

const app = new Application();
app.init({ width: 2 * SIDE + 16, height: SIDE, background: 'white' }).then(() => {
  document.body.append(app.canvas);
  app.stage.addChild(new Sprite({ texture: new Texture({ source }), x: SIDE + 16 }));
  app.ticker.add(() => {
    addBadge(app.stage, between(20, 90), between(16, 60));
    const { count, fill } = atlas.summary();
    document.querySelector('output').value = `${count} badges fill ${Math.round(100 * fill)}%.`;
  });
});
