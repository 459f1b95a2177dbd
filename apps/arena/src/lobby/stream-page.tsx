import { followStream, type StreamInfo, type StreamView } from '@squarena/client';
import { describeChecks, formatPercent, type PlacedSquare } from '@squarena/core';
import type { JSX } from 'preact';
import { scan } from 'rxjs';
import { squareFrame } from '../board/scene.ts';
import { Table } from '../board/table.tsx';
import { link } from '../host/link.ts';
import { Figures } from '../ui/figures.tsx';
import { PageNotice, Problem } from '../ui/notices.tsx';
import { useLatest } from '../ui/use-latest.ts';
import { counted, sentence } from '../ui/words.ts';

const MOST_SHOWN = 400_000;

interface Shown {
  readonly info: StreamInfo;
  /** Grows in place: a copy for each batch would cost more than drawing it. */
  readonly squares: PlacedSquare[];
}

export function StreamPage({ parts: [name = ''] }: { parts: readonly string[] }): JSX.Element {
  const { value, error } = useLatest(
    () => followStream(link, name).pipe(scan<StreamView, Shown, null>(extended, null)),
    [name],
  );
  if (!value) return <PageNotice title="Stream" error={error} />;
  const { info, squares } = value;
  const { container, isDynamic } = info;
  // The frame grows in powers of two, so that the camera does not move with every batch.
  const frame = isDynamic ? squareFrame(2 ** Math.ceil(Math.log2(container.width || 1))) : container;
  const scene = { container, frame, squares, count: squares.length, isGrowing: isDynamic };
  return (
    <Table scene={scene} label="The stream's packing">
      <h1>
        <bdi>{name}</bdi> <span class="tag">{info.ended ? 'ended' : 'live'}</span>
      </h1>
      <p class="muted">Squares from a script, packed by {info.algorithm}.</p>
      <Figures
        figures={{
          Placed: info.placed.toLocaleString('en'),
          Rejected: (info.offered - info.placed).toLocaleString('en'),
          Density: formatPercent(info.density),
        }}
      />
      <p class="muted">
        {counted(squares.length, 'square')} drawn.
        {squares.length < info.placed && ' A spectator who is late or slow misses the oldest.'}
      </p>
      {info.checkedAgainst !== undefined && <p class="muted">{sentence(describeChecks(info.checkedAgainst))}</p>}
      <Problem error={error} />
    </Table>
  );
}

function extended(shown: Shown | null, { info, first, squares: numbers }: StreamView): Shown {
  const known = shown?.squares ?? [];
  const squares = known.length > MOST_SHOWN ? known.slice(-MOST_SHOWN / 4) : known;
  for (let at = 0; at < numbers.length; at += 3)
    squares.push({ index: first + at / 3, x: numbers[at]!, y: numbers[at + 1]!, side: numbers[at + 2]! });
  return { info, squares };
}
