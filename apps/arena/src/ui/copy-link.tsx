import type { JSX } from 'preact';
import { useState } from 'preact/hooks';

export function CopyLink({ label, hash }: { label: string; hash: string }): JSX.Element {
  const [isCopied, setCopied] = useState(false);
  const url = new URL(hash, location.href).href;
  // Without a secure origin there is no clipboard, but the field can still be selected.
  const copy = (): unknown =>
    navigator.clipboard?.writeText(url).then(
      () => setCopied(true),
      () => {},
    );
  return (
    <div class="row">
      <label class="field wide">
        {label}
        <input readOnly value={url} onFocus={(event) => event.currentTarget.select()} />
      </label>
      {navigator.clipboard && (
        <button type="button" onClick={copy}>
          {isCopied ? 'Copied' : 'Copy'}
        </button>
      )}
    </div>
  );
}
