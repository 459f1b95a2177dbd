import { type AnyDocument, longerSideOf, shapesOf } from '@squarena/core';
import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { BoardView } from '../board/board-view.tsx';
import type { Scene } from '../board/scene.ts';
import { DensityChart, THRESHOLDS } from './density-chart.tsx';
import { ExportButtons } from './export.tsx';
import { holdOverHole } from './largest-hole.ts';
import { usePlayback } from './playback.tsx';
import { traceProgress } from './progress.ts';

interface Props {
  readonly packing: AnyDocument;
  /** Of an exported file. */
  readonly name: string;
  /** An offline result is laid out before the eye, and has no story of densities to chart. */
  readonly isOffline?: boolean;
  /** Shows it whole at once, for a result that is about to be replaced. */
  readonly isStill?: boolean;
  /** The top of the panel. */
  readonly children: ComponentChildren;
  readonly footer?: ComponentChildren;
}

const MOST_SQUARES_FOR_MISFIT = 5000;

/** Any packing document, square by square. */
export function Replay({ packing, name, isOffline, isStill, children, footer }: Props): JSX.Element {
  // A cover's spare squares would only hide how it is made.
  const squares = useMemo(
    () => shapesOf(packing).filter((shape) => !('rule' in shape && shape.rule === 'spare')),
    [packing],
  );
  const isDynamic = packing.minDensity !== undefined;
  const { densities, sizeAt } = useMemo(() => traceProgress(squares, isDynamic ? null : packing.container), [packing]);
  const misfit = useMemo(() => (isDynamic ? null : findMisfit(packing)), [packing]);
  const { step, controls } = usePlayback(squares.length, packing, isOffline && !isStill ? 'playing' : 'at-end');
  const isAtEnd = step === squares.length;
  const scene: Scene = {
    container: sizeAt(step),
    squares,
    count: step,
    unit: isDynamic ? 1 : longerSideOf(packing.container),
    isGrowing: isDynamic,
    isCover: packing.kind === 'cover',
    highlight: isAtEnd ? null : squares[step - 1],
    blocked: isAtEnd ? misfit : null,
    cuts: isAtEnd ? packing.cuts : undefined,
  };
  return (
    <main class="table">
      <BoardView scene={scene} label="The packing. Arrow keys pan, and plus and minus zoom." />
      <section class="panel">
        {children}
        {!isOffline && (
          <DensityChart
            values={densities.slice(0, step)}
            thresholds={THRESHOLDS[isDynamic ? 'dynamic' : 'fixed']}
            label="Density after each square"
          />
        )}
        {controls}
        {footer}
        <ExportButtons packing={packing} name={name} />
      </section>
    </main>
  );
}

/** The square that ended it, held over the largest hole. */
function findMisfit(packing: AnyDocument): Scene['blocked'] {
  const [rejected] = packing.rejected;
  if (!rejected || !('squares' in packing) || packing.squares.length > MOST_SQUARES_FOR_MISFIT) return null;
  return holdOverHole(packing, rejected.side);
}
