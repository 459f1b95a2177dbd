import type { JSX } from 'preact';
import { CopyButton } from './share-text.tsx';

export function CopyLink({ label, hash }: { label: string; hash: string }): JSX.Element {
  const url = new URL(hash, location.href).href;
  return (
    <div class="row">
      <label class="field wide">
        {label}
        <input readOnly value={url} onFocus={(event) => event.currentTarget.select()} />
      </label>
      <CopyButton text={url} label="Copy" />
    </div>
  );
}
