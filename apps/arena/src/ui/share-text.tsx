import type { JSX } from 'preact';
import { useState } from 'preact/hooks';

export function ShareText({ text }: { text: string }): JSX.Element {
  return (
    <div class="share">
      <pre>{text}</pre>
      <CopyButton text={text} label="Copy to share" />
    </div>
  );
}

/** Without a secure origin there is no clipboard, and so no button. The text can still be selected. */
export function CopyButton({ text, label }: { text: string; label: string }): JSX.Element | null {
  const [copied, setCopied] = useState<string>();
  if (!navigator.clipboard) return null;
  const copy = (): unknown =>
    navigator.clipboard.writeText(text).then(
      () => setCopied(text),
      () => {},
    );
  return (
    <button type="button" onClick={copy}>
      {copied === text ? 'Copied' : label}
    </button>
  );
}
