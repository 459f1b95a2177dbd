import { formatPercent, shapesOf } from '@squarena/core';
import type { JSX } from 'preact';
import { Replay } from '../replay/replay.tsx';
import { Figures } from '../ui/figures.tsx';
import { PageNotice } from '../ui/notices.tsx';
import { useQuery } from '../ui/route.ts';
import { useLatest } from '../ui/use-latest.ts';
import { replayRun } from './tasks.ts';

/** One run, worked out again from its address. */
export function RunPage(): JSX.Element {
  const [{ entrant, case: caseName, seed, run }] = useQuery({ entrant: '', case: '', seed: '1', run: '0' });
  const { value: update, error } = useLatest(
    () => replayRun({ entrant, caseName, seed: Number(seed), run: Number(run) }),
    [],
  );
  if (!update) return <PageNotice title="Benchmark run" error={error} />;
  const packing = update.value;
  const { density, breakingArea, minDensity } = packing;
  const extra: Record<string, string> = minDensity
    ? { Lowest: formatPercent(minDensity) }
    : breakingArea
      ? { 'Breaking area': formatPercent(breakingArea) }
      : {};
  return (
    <Replay packing={packing} name="squarena-run">
      <h1>
        {entrant} on {caseName}
      </h1>
      <p class="muted">
        Run {run} of seed {seed}.
      </p>
      <Figures figures={{ Squares: String(shapesOf(packing).length), Density: formatPercent(density), ...extra }} />
    </Replay>
  );
}
