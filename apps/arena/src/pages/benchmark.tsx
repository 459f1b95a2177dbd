import { shapesOf } from '@squarena/core';
import { SUITES } from '@squarena/online';
import type { JSX } from 'preact';
import { EMPTY } from 'rxjs';
import { HeadToHead, Results } from '../parts/bench-tables.tsx';
import { NumberField, Select } from '../parts/fields.tsx';
import { Figures } from '../parts/figures.tsx';
import { Empty, Loading, PageNotice, Problem } from '../parts/notices.tsx';
import { Replay } from '../parts/replay.tsx';
import { percent } from '../parts/words.ts';
import { useQuery } from '../session/route.ts';
import { useLatest } from '../session/use-latest.ts';
import { inWorker } from '../work/tasks.ts';

const RUNS = ['10', '50', '100', '200'];

export function BenchmarkPage(): JSX.Element {
  // `started` is in the address too, so that coming back from a replay shows the table again.
  const [{ suite, runs, seed, started }, change] = useQuery({ suite: 'random', runs: '50', seed: '1', started: '' });
  const boundedRuns = Number(RUNS.includes(runs) ? runs : RUNS[0]);
  const { value: update, error } = useLatest(
    () => (started ? inWorker({ kind: 'bench', suite, runs: boundedRuns, seed: Number(seed) } as const) : EMPTY),
    [suite, runs, seed, started],
  );
  const isRunning = started !== '' && !update?.isDone && !error;
  return (
    <main class="page">
      <header>
        <h1>Benchmark</h1>
        <p class="muted">
          Every algorithm gets the same sequences, here in your browser. For your own algorithm, use{' '}
          <code>squarena bench</code>.
        </p>
      </header>
      <section class="card controls">
        <div class="row">
          <Select
            label="Suite"
            value={suite}
            onChange={(next) => change({ suite: next, started: '' })}
            options={SUITES}
          />
          <Select label="Runs" value={runs} onChange={(next) => change({ runs: next, started: '' })} options={RUNS} />
          <NumberField
            label="Seed"
            value={seed}
            onChange={(next) => change({ seed: next, started: '' })}
            min={0}
            max={2 ** 32 - 1}
          />
          <button
            type="button"
            class="primary"
            onClick={() => change({ started: isRunning ? '' : String(Number(started) + 1) })}
          >
            {isRunning ? 'Cancel' : 'Start'}
          </button>
        </div>
        <Problem error={error} />
        {isRunning && <Loading what="Running" />}
        {update?.isDone && <p role="status">Finished.</p>}
        {!started && <Empty>Choose a suite and start it. The table fills in as results come.</Empty>}
      </section>
      {update && <Results report={update.value} suite={suite} />}
      {update && update.value.pairings.length > 0 && <HeadToHead report={update.value} />}
    </main>
  );
}

/** One run, worked out again from its address. */
export function HeatPage(): JSX.Element {
  const [{ entrant, case: caseName, seed, run }] = useQuery({ entrant: '', case: '', seed: '1', run: '0' });
  const { value: update, error } = useLatest(
    () => inWorker({ kind: 'heat', entrant, caseName, seed: Number(seed), run: Number(run) } as const),
    [],
  );
  if (!update) return <PageNotice title="Benchmark run" error={error} />;
  const packing = update.value;
  const { density, breakingArea, minDensity } = packing;
  const extra: Record<string, string> = minDensity
    ? { Lowest: percent(minDensity) }
    : breakingArea
      ? { 'Breaking area': percent(breakingArea) }
      : {};
  return (
    <Replay packing={packing} name="squarena-run">
      <h1>
        {entrant} on {caseName}
      </h1>
      <p class="muted">
        Run {run} of seed {seed}.
      </p>
      <Figures figures={{ Squares: String(shapesOf(packing).length), Density: percent(density), ...extra }} />
    </Replay>
  );
}
