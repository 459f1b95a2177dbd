import {
  type AnyDocument,
  decodeText,
  formatPercent,
  InputError,
  locate,
  parseDocument,
  shapesOf,
  type Verification,
  verifyPacking,
} from '@squarena/core';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { FileField } from '../ui/fields.tsx';
import { Figures } from '../ui/figures.tsx';
import { Problem } from '../ui/notices.tsx';
import { sentence } from '../ui/words.ts';
import { Replay } from './replay.tsx';

const MOST_MEGABYTES = 50;

interface Opened {
  readonly name: string;
  readonly packing: AnyDocument;
  readonly verdict: Verification;
}

export function ImportPage(): JSX.Element {
  const [opened, setOpened] = useState<Opened | null>(null);
  const [error, setError] = useState<Error | null>(null);
  const open = (file: File): void => {
    setError(null);
    read(file).then(setOpened, (cause) => setError(locate(cause, file.name) as Error));
  };
  const chooser = (
    <>
      <FileField label="Packing document" onFile={open} />
      <Problem error={error} />
    </>
  );
  if (!opened) {
    return (
      <main class="page narrow">
        <h1>Open a packing</h1>
        <section class="card">
          <p>
            Choose a file that a game exported, or that <code>squarena</code> wrote with <code>--format json</code>. It
            stays on this device.
          </p>
          {chooser}
        </section>
      </main>
    );
  }
  const { name, packing, verdict } = opened;
  return (
    <Replay key={opened} packing={packing} name={name.replace(/\.json$/i, '')} footer={chooser}>
      <h1>
        <bdi>{name}</bdi>
      </h1>
      <p class={verdict.legal ? 'ending' : 'problem'} role="status">
        {verdict.legal ? `The referee finds this ${packing.kind} legal.` : `Illegal. ${sentence(verdict.reason)}`}
      </p>
      {verdict.legal && (
        <Figures
          figures={{
            ['squares' in packing ? 'Squares' : 'Rectangles']: shapesOf(packing).length.toLocaleString('en'),
            Rejected: String(packing.rejected.length),
            Density: formatPercent(verdict.density),
          }}
        />
      )}
    </Replay>
  );
}

async function read(file: File): Promise<Opened> {
  if (file.size > MOST_MEGABYTES * 1e6) throw new InputError(`the arena opens up to ${MOST_MEGABYTES} MB`);
  let text = '';
  for await (const piece of decodeText([new Uint8Array(await file.arrayBuffer())])) text += piece;
  const packing = parseDocument(text);
  if ('pages' in packing && packing.pages! > 1)
    throw new InputError('the arena shows one page; `squarena atlas --format svg` draws several');
  return { name: file.name, packing, verdict: verifyPacking(packing) };
}
