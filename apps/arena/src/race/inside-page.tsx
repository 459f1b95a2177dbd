import { formatPercent } from '@squarena/core';
import { ALGORITHMS, defaultContainerOf } from '@squarena/online';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { squareFrame } from '../board/scene.ts';
import { Table } from '../board/table.tsx';
import { usePlayback } from '../replay/playback.tsx';
import { Select } from '../ui/fields.tsx';
import { Figures } from '../ui/figures.tsx';
import { Problem } from '../ui/notices.tsx';
import { useQuery } from '../ui/route.ts';
import { sentence } from '../ui/words.ts';
import { Lane } from './lane.ts';
import { useSequence } from './use-sequence.tsx';

const EMPTY_SCENE = { container: squareFrame(1), squares: [] };

export function InsidePage(): JSX.Element {
  const [settings, change] = useQuery({
    algorithm: 'recursive-shelf',
    sequence: 'log-uniform',
    seed: '1',
    max: '0.125',
  });
  const entry = ALGORITHMS.find(({ name }) => name === settings.algorithm) ?? ALGORITHMS[0]!;
  const isDynamic = defaultContainerOf(entry) === 'dynamic';
  const { value: course, error, controls } = useSequence(settings, change, isDynamic);
  const isReady = course && (course.container === 'dynamic') === isDynamic;
  const lane = useMemo(() => (isReady ? new Lane(entry.name, course.container, course.sides) : null), [course, entry]);
  const playback = usePlayback(course?.sides.length ?? 0, lane, 'reading');
  lane?.advanceTo(playback.step);

  return (
    <Table scene={lane?.scene(true) ?? EMPTY_SCENE} label={`The packing and the regions of ${entry.name}`}>
      <h1>Inside an algorithm</h1>
      <Select
        label="Algorithm"
        value={entry.name}
        onChange={(algorithm) => change({ algorithm })}
        options={ALGORITHMS.map(({ name }) => name)}
      />
      <p class="muted">
        {sentence(entry.summary)} It {entry.guarantee?.text ?? 'has no guarantee'}. Tinted regions are open for more
        squares; faint outlines are closed ones.
      </p>
      <p class="ending why">{lane?.explanation}</p>
      <Figures
        figures={{ Placed: String(lane?.summary.placed ?? 0), Density: formatPercent(lane?.summary.density ?? 0) }}
      />
      {playback.controls}
      <div class="row">{controls}</div>
      <Problem error={error} />
    </Table>
  );
}
