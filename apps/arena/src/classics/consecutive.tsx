import {
  type ConsecutiveDocument,
  consecutiveMethods,
  defaultMethod,
  type Problem,
} from '@squarena/offline/consecutive';
import type { JSX } from 'preact';
import { NumberField, Select } from '../ui/fields.tsx';
import { Figures } from '../ui/figures.tsx';
import { useQuery } from '../ui/route.ts';
import { useLatest } from '../ui/use-latest.ts';
import { Solution } from './solution.tsx';
import { solve } from './solve.ts';

const MOST_SQUARES = 10_000;
const SEARCH_SECONDS = 5;

export const PROBLEMS = [
  ['pack', 'Pack into a square'],
  ['cover', 'Cover a square'],
] as const;

export function Consecutive({ tabs }: { tabs: JSX.Element }): JSX.Element {
  const [settings, change] = useQuery({ problem: 'pack', n: '17', method: '' });
  const problem: Problem = settings.problem === 'cover' ? 'cover' : 'pack';
  const n = Number(settings.n);
  const methods = consecutiveMethods(problem);
  const method = methods.find(({ name }) => name === (settings.method || defaultMethod(problem, n))) ?? methods[0]!;
  const latest = useLatest(() => {
    if (n > MOST_SQUARES) throw new Error(`this page goes up to n = ${MOST_SQUARES}; the command line goes further`);
    const request = { problem, n, method: method.name, seconds: SEARCH_SECONDS };
    return solve<ConsecutiveDocument>((classics, report) => classics.consecutive(request, report));
  }, [problem, n, method]);
  const found = latest.value?.value;
  const findings = found && (
    <>
      <Figures
        figures={{
          Side: String(found.container.width),
          'Area bound': String(found.bound),
          Published: String(found.published?.side ?? '–'),
        }}
      />
      <p>
        {found.optimal ? 'This run proved it optimal.' : 'Not proved optimal by this run.'}
        {found.cuts && ' The lines are the cuts, each from edge to edge of its piece.'}
        {problem === 'cover' && ' What is covered twice shows in a stronger colour.'}
      </p>
    </>
  );
  return (
    <Solution latest={latest} name={`${problem}-${n}`} findings={findings}>
      {tabs}
      <p class="muted">
        How {problem === 'pack' ? 'small a square holds' : 'large a square can be covered by'} the squares 1, 2, …, n?{' '}
        {method.summary}
      </p>
      <div class="row">
        <Select
          label="Problem"
          value={problem}
          onChange={(next) => change({ problem: next, method: '' })}
          options={PROBLEMS}
        />
        <NumberField label="n" value={settings.n} onChange={(next) => change({ n: next })} min={1} max={MOST_SQUARES} />
        <Select
          label="Method"
          value={method.name}
          onChange={(next) => change({ method: next })}
          options={methods.map(({ name }) => name)}
        />
      </div>
    </Solution>
  );
}
