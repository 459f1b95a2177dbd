import {
  type Line,
  type NumberedRectangle,
  type PlacedSquare,
  type Position,
  type Rectangle,
  rectangleOf,
  type Size,
  type Square,
} from '@squarena/core';

export type Shape = Square | Rectangle;

/** All that a board shows. Pages make scenes; only the board draws. */
export interface Scene {
  readonly container: Size;
  /** What the camera keeps in view, from the origin. Default: the container. */
  readonly frame?: Size;
  /** A part that the camera goes to whenever it changes. Fit still shows the whole frame. */
  readonly closeUp?: Square;
  readonly squares: readonly (PlacedSquare | NumberedRectangle)[];
  /** How many of `squares` to show. Default: all. */
  readonly count?: number;
  /** How many of `squares` were there before the game began. They are grey. */
  readonly given?: number;
  /** Shows named cells, and each square's side. A grid is always in view as a whole. */
  readonly isGrid?: boolean;
  /** Whether the container is dynamic, so that its two walls go on without end. */
  readonly isGrowing?: boolean;
  /** Makes the squares translucent, so that what is covered twice shows. */
  readonly isCover?: boolean;
  /** They are drawn in this order. Shades lie under the squares, and all other marks over them. */
  readonly marks?: readonly Mark[];
}

/** The name of one of the page's colours. */
export type Tone = 'ink' | 'muted' | 'accent' | 'safe' | 'danger' | 'cell';

/** A place at which a square does not fit, and the parts of other squares that it would cover there. */
export interface Miss {
  readonly square: Square;
  readonly clashes: readonly Rectangle[];
}

/** A ghost, sketch, landing, misfit, outline or dot with an `id` makes an entrance. Ghosts, sketches and outlines also glide as they move. */
export type Mark = { readonly id?: string } & (
  | { readonly kind: 'shade'; readonly shape: Shape; readonly tone: Tone; readonly opacity: number }
  | { readonly kind: 'outline'; readonly shape: Shape; readonly tone: Tone; readonly style?: OutlineStyle }
  | { readonly kind: 'dot' | 'cross'; readonly shape: Shape; readonly tone: Tone }
  | { readonly kind: 'label'; readonly shape: Shape; readonly text: string }
  | { readonly kind: 'line'; readonly line: Line }
  /** A square that is not placed yet. */
  | { readonly kind: 'ghost'; readonly shape: Square; readonly tone: Tone }
  /** A square that is only imagined. */
  | { readonly kind: 'sketch'; readonly shape: Square; readonly isHeld?: boolean }
  /** One of the scene's squares, as it drops into its place. */
  | { readonly kind: 'landing'; readonly shape: Shape; readonly isSnug?: boolean }
  /** A square that fits nowhere. It tries each of the places in turn, and stays at the last, where `text` is shown. */
  | { readonly kind: 'misfit'; readonly tries: readonly Miss[]; readonly text?: string }
);

export type OutlineStyle = 'faint' | 'thin' | 'bold' | 'dashed';

export function squareFrame(side: number): Size {
  return { width: side, height: side };
}

export function markLanding(shape: Scene['squares'][number], isSnug = false): Mark & { kind: 'landing' } {
  return { kind: 'landing', id: `landing ${shape.index}`, shape, isSnug };
}

/** Points out the square that a replay or a race has just placed. */
export function markLatest(shape: Scene['squares'][number] | undefined): Mark[] {
  if (!shape) return [];
  return [markLanding(shape), { kind: 'outline', shape, tone: 'ink' }];
}

/** The last of the first `count` shapes that holds `point`, which is the topmost. */
export function findShapeAt<Found extends Shape>(
  shapes: readonly Found[],
  point: Position,
  count: number = shapes.length,
): Found | undefined {
  return shapes.findLast((shape, at) => {
    if (at >= count || point.x < shape.x || point.y < shape.y) return false;
    const { x, y, width, height } = rectangleOf(shape);
    return point.x < x + width && point.y < y + height;
  });
}
