import { formatNumber, formatSize } from '@squarena/core';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { switchMap, timer } from 'rxjs';
import { FileField, TextArea } from '../ui/fields.tsx';
import { Figures } from '../ui/figures.tsx';
import { readInput } from '../ui/read-input.ts';
import { useLatest } from '../ui/use-latest.ts';
import { Solution } from './solution.tsx';
import { solve } from './solve.ts';

const MOST_SQUARES = 20_000;
const TYPING_PAUSE_MS = 300;

export function Moser({ tabs }: { tabs: JSX.Element }): JSX.Element {
  const [input, setInput] = useState<string | File>('13 11 9 9 8 7 6 5 5 4 3 3 2 2 1');
  const latest = useLatest(
    () =>
      timer(TYPING_PAUSE_MS).pipe(
        switchMap(() => readInput(input, MOST_SQUARES)),
        switchMap((sides) => solve((classics) => classics.moser(sides))),
      ),
    [input],
  );
  const found = latest.value?.value;
  const findings = found?.areaRatio ? (
    <Figures
      figures={{
        Rectangle: formatSize(found.container, 4),
        'Area ratio': formatNumber(found.areaRatio, 5),
      }}
    />
  ) : (
    <p>Give some sides to pack.</p>
  );
  return (
    <Solution latest={latest} name="moser" findings={findings}>
      {tabs}
      <p class="muted">
        Moser asked how small a rectangle holds any set of squares. Some sets need 1.244 times their area, and none
        needs more than 1.4.
      </p>
      <TextArea label="Paste sides" value={typeof input === 'string' ? input : ''} onChange={setInput} />
      <FileField label="Or upload them" onFile={setInput} />
    </Solution>
  );
}
