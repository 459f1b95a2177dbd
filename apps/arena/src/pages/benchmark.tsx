import { shapesOf } from '@squarena/core';
import { BENCH_CASES, type BenchReport, MEASURES, type Row, SUITES } from '@squarena/online';
import type { JSX } from 'preact';
import { EMPTY } from 'rxjs';
import { NumberField, Select } from '../parts/fields.tsx';
import { Figures } from '../parts/figures.tsx';
import { Empty, Loading, PageNotice, Problem } from '../parts/notices.tsx';
import { Replay } from '../parts/replay.tsx';
import { percent } from '../parts/words.ts';
import { linkTo, useQuery } from '../session/route.ts';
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

function Results({ report, suite }: { report: BenchReport; suite: string }): JSX.Element {
  const cases = BENCH_CASES.filter((benchCase) => benchCase.suite === suite);
  const rowAt = (entrant: string, name: string): Row | undefined =>
    report.rows.find((row) => row.entrant === entrant && row.case === name);
  return (
    <section class="card">
      <h2>Means, with 95% intervals</h2>
      <p class="muted">
        A cell opens the replay of its worst run. A side ratio is the box’s side over the least it could be, so lower is
        better; for the rest, higher is.
      </p>
      <div class="scroll">
        <table>
          <thead>
            <tr>
              <th>Algorithm</th>
              {cases.map(({ name, measure }) => (
                <th key={name} class="number">
                  {name}
                  <br />
                  {MEASURES[measure].label}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {report.entrants.map(({ name: entrant }) => (
              <tr key={entrant}>
                <th scope="row">{entrant}</th>
                {cases.map(({ name }) => (
                  <td key={name} class="number">
                    <Cell row={rowAt(entrant, name)} seed={report.seed} />
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
}

function Cell({ row, seed }: { row?: Row; seed: number }): JSX.Element {
  const summary = row?.measures[row.measure];
  if (!row || !summary) return <span class="muted">–</span>;
  const query = new URLSearchParams({
    entrant: row.entrant,
    case: row.case,
    seed: String(seed),
    run: String(summary.worstRun),
  });
  return (
    <>
      <a href={`${linkTo('benchmark', 'replay')}?${query}`}>{summary.mean.toFixed(3)}</a>
      {summary.margin !== null && <span class="muted"> ± {summary.margin.toFixed(3)}</span>}
    </>
  );
}

function HeadToHead({ report: { pairings } }: { report: BenchReport }): JSX.Element {
  const names = [...new Set(pairings.map(({ entrant }) => entrant))];
  const cell = (entrant: string, opponent: string): JSX.Element => {
    const pairing = pairings.find((one) => one.entrant === entrant && one.opponent === opponent);
    if (!pairing) return <span class="muted">–</span>;
    const { wins, draws, losses, verdict } = pairing;
    return (
      <>
        {wins}-{draws}-{losses} <span class={verdict === 'better' ? 'tag person' : 'tag'}>{verdict}</span>
      </>
    );
  };
  return (
    <section class="card">
      <h2>Head to head</h2>
      <p class="muted">
        Wins, draws and losses of each row against each column, run by run. “Noise” means that a sign test cannot tell
        them apart.
      </p>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard can scroll only what it can focus */}
      <div class="scroll" tabIndex={0}>
        <table>
          <thead>
            <tr>
              <th>Algorithm</th>
              {names.map((name) => (
                <th key={name} class="number">
                  {name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {names.map((entrant) => (
              <tr key={entrant}>
                <th scope="row">{entrant}</th>
                {names.map((opponent) => (
                  <td key={opponent} class="number">
                    {cell(entrant, opponent)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </section>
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
