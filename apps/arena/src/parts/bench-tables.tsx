import { BENCH_CASES, type BenchReport, MEASURES, type Row } from '@squarena/online';
import type { JSX } from 'preact';
import { linkTo } from '../session/route.ts';

export function Results({ report, suite }: { report: BenchReport; suite: string }): JSX.Element {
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

export function HeadToHead({ report: { pairings } }: { report: BenchReport }): JSX.Element {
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
