import type { JSX } from 'preact';
import { Consecutive } from '../classics/consecutive.tsx';
import { Moser } from '../classics/moser.tsx';
import { Puzzle } from '../classics/puzzle.tsx';
import { Reciprocal } from '../classics/reciprocal.tsx';
import { linkTo } from '../session/route.ts';

const PARTS = [
  { name: 'consecutive', title: '1 to n', Part: Consecutive },
  { name: 'puzzle', title: 'Puzzle', Part: Puzzle },
  { name: 'reciprocal', title: 'Reciprocals', Part: Reciprocal },
  { name: 'moser', title: 'Moser', Part: Moser },
];

/** The offline problems, in which all squares are known from the start. */
export function ClassicsPage({ part }: { part?: string }): JSX.Element {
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
