import type { Position, Square } from '@squarena/core';
import { Container, Text, type TextStyleFontWeight } from 'pixi.js';
import { middleOf, type Pen } from './pen.ts';

interface Font {
  readonly fontSize: number;
  readonly fontWeight: TextStyleFontWeight;
  readonly fill: string;
}

/** Texts that are written anew for each frame. Making a text's texture is slow, so each is reused while it stays the same. */
export class Labels {
  readonly root = new Container<Text>();
  private count = 0;

  /** Replaces all texts by those that `writeAll` writes. */
  rewrite(writeAll: () => void): void {
    this.count = 0;
    writeAll();
    for (const unused of this.root.children.slice(this.count)) unused.destroy();
  }

  /** The text is centred on `at`. */
  write({ camera }: Pen, text: string, at: Position, font: Font): Text {
    const label =
      this.root.children[this.count++] ??
      this.root.addChild(new Text({ style: { fontFamily: 'system-ui, sans-serif' } }));
    const key = JSON.stringify([text, font]);
    if (label.label !== key) Object.assign(Object.assign(label, { text, label: key }).style, font);
    label.alpha = 1;
    label.position.set(camera.snap(at.x - label.width / 2), camera.snap(at.y - label.height / 2));
    return label;
  }

  /** Writes a square's side on it, if the board is a grid. */
  writeSide(pen: Pen, square: Square, alpha = 1): void {
    if (!pen.scene.isGrid) return;
    const fontSize = Math.max(9, Math.round((0.34 + 0.15 * square.side) * pen.camera.scale));
    const font = { fontSize, fontWeight: '800', fill: pen.theme['on-tile'] } as const;
    this.write(pen, String(square.side), middleOf(pen.box(square)), font).alpha = alpha;
  }
}
