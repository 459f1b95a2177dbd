import { describeChecks, formatPercent } from '@squarena/core';
import { titleOfBuiltIn } from '@squarena/host';
import type { JSX } from 'preact';
import { squareFrame } from '../board/scene.ts';
import { Table } from '../board/table.tsx';
import { Figures } from '../ui/figures.tsx';
import { PageNotice, Problem } from '../ui/notices.tsx';
import { useLatest } from '../ui/use-latest.ts';
import { counted, sentence } from '../ui/words.ts';
import { followName } from './follow-name.ts';
import { StreamTag } from './stream-tag.tsx';

export function StreamPage({ parts: [name = ''] }: { parts: readonly string[] }): JSX.Element {
  const { value, error } = useLatest(() => followName(name), [name]);
  if (value === null && !error) {
    return (
      <main class="page narrow">
        <h1>Stream</h1>
        <p role="status">
          No stream is called “<bdi>{name}</bdi>” right now. This page shows it as soon as one starts.
        </p>
      </main>
    );
  }
  if (!value) return <PageNotice title="Stream" error={error} />;
  const { info, squares } = value;
  const { container, isDynamic } = info;
  // The frame grows in powers of two, so that the camera does not move with every batch.
  const frame = isDynamic ? squareFrame(2 ** Math.ceil(Math.log2(container.width || 1))) : container;
  const scene = { container, frame, squares, count: squares.length, isGrowing: isDynamic };
  return (
    <Table scene={scene} label="The stream's packing">
      <h1>
        <bdi>{name}</bdi> <StreamTag info={info} />
      </h1>
      <p class="muted">Squares from a script, packed by {titleOfBuiltIn(info.algorithm)}.</p>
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
