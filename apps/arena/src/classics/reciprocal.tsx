import { formatNumber } from '@squarena/core';
import type { ReciprocalDocument, ReciprocalProblem } from '@squarena/offline/reciprocal';
import type { JSX } from 'preact';
import { Select } from '../ui/fields.tsx';
import { useQuery } from '../ui/route.ts';
import { useLatest } from '../ui/use-latest.ts';
import { Solution } from './solution.tsx';
import { solve } from './solve.ts';

const PROBLEMS = [
  ['rectangles', '1/n × 1/(n + 1)'],
  ['squares', '1/2, 1/3, 1/4, …'],
  ['odd', '1/3, 1/5, 1/7, …'],
] as const;
const COUNTS = ['100', '1000', '10000', '100000'];

export function Reciprocal({ tabs }: { tabs: JSX.Element }): JSX.Element {
  const [settings, change] = useQuery({ problem: 'rectangles', count: '10000' });
  const problem: ReciprocalProblem = (PROBLEMS.find(([name]) => name === settings.problem) ?? PROBLEMS[0])[0];
  const count = COUNTS.includes(settings.count) ? settings.count : COUNTS[0]!;
  const latest = useLatest(
    () => solve<ReciprocalDocument>((classics) => classics.reciprocal({ problem, count: Number(count) })),
    [problem, count],
  );
  const report = latest.value?.value.report;
  const findings = report && (
    <p>
      The largest box left is {formatNumber(Math.min(report.largestBox.width, report.largestBox.height), 4)} wide. With
      a strip of area 1/{report.inverseEpsilon.toLocaleString('en')} added, all the rest fits too.
    </p>
  );
  return (
    <Solution latest={latest} name={`reciprocal-${problem}`} findings={findings}>
      {tabs}
      <p class="muted">
        Infinitely many pieces, and a box of exactly their area. Whether they all fit is open. Zoom in anywhere: the
        gaps are filled at every scale.
      </p>
      <div class="row">
        <Select label="Pieces" value={problem} onChange={(next) => change({ problem: next })} options={PROBLEMS} />
        <Select
          label="How many"
          value={count}
          onChange={(next) => change({ count: next })}
          options={COUNTS.map((value) => [value, Number(value).toLocaleString('en')] as const)}
        />
      </div>
    </Solution>
  );
}
