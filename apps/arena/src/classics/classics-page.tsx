import type { JSX } from 'preact';
import { linkTo } from '../ui/route.ts';
import { Consecutive } from './consecutive.tsx';
import { Moser } from './moser.tsx';
import { Puzzle } from './puzzle.tsx';
import { Reciprocal } from './reciprocal.tsx';

const PARTS = [
  { name: 'consecutive', title: '1 to n', Part: Consecutive },
  { name: 'puzzle', title: 'Puzzle', Part: Puzzle },
  { name: 'reciprocal', title: 'Reciprocals', Part: Reciprocal },
  { name: 'moser', title: 'Moser', Part: Moser },
];

/** The offline problems, in which all squares are known from the start. */
export function ClassicsPage({ parts: [part] }: { parts: readonly string[] }): JSX.Element {
  const current = PARTS.find(({ name }) => name === part) ?? PARTS[0]!;
  const tabs = (
    <header>
      <h1>Classics</h1>
      <nav class="tabs" aria-label="Classic problems">
        {PARTS.map(({ name, title }) => (
          <a key={name} href={linkTo('classics', name)} aria-current={name === current.name ? 'page' : undefined}>
            {title}
          </a>
        ))}
      </nav>
    </header>
  );
  return <current.Part tabs={tabs} />;
}
