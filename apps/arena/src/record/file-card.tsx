import { findNews } from '@squarena/host';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { currentDay } from '../player/day.ts';
import { addProgress, readProgress } from '../player/progress.ts';
import { download } from '../ui/download.ts';
import { FileField } from '../ui/fields.tsx';
import { Problem } from '../ui/notices.tsx';
import { readProgressFile, writeProgressFile } from './progress-file.ts';

export function FileCard({ onAdded }: { onAdded: () => void }): JSX.Element {
  const [outcome, setOutcome] = useState<string | Error>('');
  const save = (): void => download(writeProgressFile(readProgress()), `squarena-record-${currentDay()}.json`);
  async function add(file: File): Promise<string> {
    const news = findNews(readProgress(), await readProgressFile(file));
    if (!news) return 'Your record has all that is in this file already.';
    addProgress(news);
    onAdded();
    return 'The file was added to your record.';
  }
  return (
    <section class="card">
      <h2>As a file</h2>
      <p>
        Save your record, and add it in any other browser or on any other Squarena site. It is merged with the record
        that is there.
      </p>
      <div class="row">
        <button type="button" onClick={save}>
          Save my record
        </button>
        <FileField label="Add a saved record" onFile={(file) => add(file).then(setOutcome, setOutcome)} />
      </div>
      {outcome instanceof Error ? <Problem error={outcome} /> : outcome && <p role="status">{outcome}</p>}
    </section>
  );
}
