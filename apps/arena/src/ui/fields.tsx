import type { JSX } from 'preact';
import { useId } from 'preact/hooks';

interface Field {
  readonly label: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
}

/** A value, or a value and what it is called. */
type Option = string | readonly [string, string];

export function Select({ label, value, onChange, options }: Field & { options: readonly Option[] }): JSX.Element {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select id={id} value={value} onChange={(event) => onChange(event.currentTarget.value)}>
        {options.map((option) => {
          const [key, text] = typeof option === 'string' ? [option, option] : option;
          return (
            <option key={key} value={key}>
              {text}
            </option>
          );
        })}
      </select>
    </div>
  );
}

export function NumberField({ label, value, onChange, min, max }: Field & { min: number; max: number }): JSX.Element {
  return (
    <label class="field">
      {label}
      <input
        type="number"
        value={value}
        min={min}
        max={max}
        onChange={(event) => onChange(event.currentTarget.value)}
      />
    </label>
  );
}

export function TextField({ label, value, onChange }: Field): JSX.Element {
  return (
    <label class="field wide">
      {label}
      <input value={value} onInput={(event) => onChange(event.currentTarget.value)} />
    </label>
  );
}

export function TextArea({ label, value, onChange }: Field): JSX.Element {
  return (
    <label class="field wide">
      {label}
      <textarea rows={3} value={value} spellcheck={false} onInput={(event) => onChange(event.currentTarget.value)} />
    </label>
  );
}

type CheckProps = { label: string; checked: boolean; disabled?: boolean; onChange(checked: boolean): void };

export function Check({ label, onChange, ...state }: CheckProps): JSX.Element {
  return (
    <label class="check">
      <input type="checkbox" {...state} onChange={(event) => onChange(event.currentTarget.checked)} />
      {label}
    </label>
  );
}

export function FileField({ label, onFile }: { label: string; onFile: (file: File) => void }): JSX.Element {
  return (
    <label class="field wide">
      {label}
      <input type="file" onChange={({ currentTarget: { files } }) => files?.[0] && onFile(files[0])} />
    </label>
  );
}
