import {
  type AnyDocument,
  GRID_LIMITS,
  listClashes,
  type Size,
  type Square,
  shapesOf,
  toleranceFor,
} from '@squarena/core';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { describeBoard } from '../board/cells.ts';
import { type Mark, markLatest, type Scene } from '../board/scene.ts';
import { DensityChart, THRESHOLDS } from './density-chart.tsx';
import { markMisfit } from './misfit.ts';
import { type Playback, type PlaybackStart, usePlayback } from './playback.tsx';
import { traceProgress } from './progress.ts';

const MOST_SQUARES_FOR_MISFIT = 5000;

export interface Replaying extends Playback {
  readonly scene: Scene;
  /** What the board shows, for a screen reader. */
  readonly label: string;
  /** The density so far. Its bounds say nothing about grids or rectangles, so those have no chart. */
  readonly chart: JSX.Element | null;
}

/** Any packing document, square by square. Its steps count from the squares that a grid game began with. */
export function useReplay(packing: AnyDocument, start: PlaybackStart, nameStep?: (step: number) => string): Replaying {
  // A cover's spare squares would only hide how it is made.
  const squares = useMemo(
    () => shapesOf(packing).filter((shape) => !('rule' in shape && shape.rule === 'spare')),
    [packing],
  );
  const isGrowing = packing.minDensity !== undefined;
  const isGrid = isGridGame(packing);
  const given = isGrid ? Math.min(packing.given ?? 0, squares.length) : 0;
  const { densities, sizeAt } = useMemo(() => traceProgress(squares, isGrowing ? null : packing.container), [packing]);
  const endMarks = useMemo(() => markEnd(packing, isGrid), [packing]);
  const playback = usePlayback(squares.length - given, packing, start, nameStep);
  const count = given + playback.step;
  const marks = count === squares.length ? endMarks : markLatest(count > given ? squares[count - 1] : undefined);
  const named = isGrid ? squares.slice(0, count).filter((shape) => 'side' in shape) : [];
  return {
    ...playback,
    scene: {
      container: sizeAt(count),
      frame: packing.illegal && count === squares.length ? frameIllegalMove(sizeAt(count), packing.illegal) : undefined,
      squares,
      count,
      given,
      marks,
      isGrid,
      isGrowing,
      isCover: packing.kind === 'cover',
    },
    label: isGrid ? describeBoard(named) : 'The packing. Arrow keys pan, and plus and minus zoom.',
    chart:
      isGrid || !('squares' in packing) ? null : (
        <DensityChart
          values={densities.slice(0, count)}
          thresholds={THRESHOLDS[isGrowing ? 'dynamic' : 'fixed']}
          label="Density after each square"
        />
      ),
  };
}

/** Keeps a square that crosses a wall in view, unless it lies so far out that the board would be a speck. */
function frameIllegalMove({ width, height }: Size, { x, y, side }: Square): Size {
  const reach = (wall: number, start: number): number => Math.max(wall, Math.min(start, 2 * wall) + side, side);
  return { width: reach(width, x), height: reach(height, y) };
}

/** A file may call itself a grid game and have any container, so that is checked too. */
function isGridGame({ game, container: { width, height } }: AnyDocument): boolean {
  return game === 'grid' && width === height && Number.isInteger(width) && width <= GRID_LIMITS.container;
}

/** The cuts of a guillotine packing, or the square or the move that ended a run. */
function markEnd(packing: AnyDocument, isGrid: boolean): Mark[] {
  const { illegal, outcome, minDensity, container } = packing;
  if (illegal && 'squares' in packing) {
    const clashes = listClashes(illegal, packing.squares, toleranceFor(container.width));
    return [{ kind: 'misfit', tries: [{ square: illegal, clashes }], text: 'illegal move' }];
  }
  if (minDensity !== undefined || outcome === 'forfeit') return [];
  // A square that was skipped earlier met another board than the final one.
  const lastIndex = shapesOf(packing).at(-1)?.index ?? -1;
  const rejected = packing.rejected.find(({ index }) => index > lastIndex);
  if (rejected && 'squares' in packing && packing.squares.length <= MOST_SQUARES_FOR_MISFIT)
    return markMisfit(packing, rejected.side, { isGrid });
  return (packing.cuts ?? []).map((line) => ({ kind: 'line', line }));
}
