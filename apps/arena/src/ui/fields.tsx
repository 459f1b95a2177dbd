import type { JSX } from 'preact';
import { useId } from 'preact/hooks';

interface Field {
  readonly label: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
}

/** An option is a value, or a value and what it is called. */
export function Select({
  label,
  value,
  onChange,
  options,
}: Field & { options: readonly (string | readonly [string, string])[] }): JSX.Element {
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

export function TextArea({ label, value, onChange, placeholder }: Field & { placeholder?: string }): JSX.Element {
  return (
    <label class="field wide">
      {label}
      <textarea
        rows={3}
        value={value}
        placeholder={placeholder}
        spellcheck={false}
        onInput={(event) => onChange(event.currentTarget.value)}
      />
    </label>
  );
}

export function Check({
  label,
  checked,
  onChange,
  disabled,
}: {
  label: string;
  checked: boolean;
  onChange: (checked: boolean) => void;
  disabled?: boolean;
}): JSX.Element {
  return (
    <label class="check">
      <input
        type="checkbox"
        checked={checked}
        disabled={disabled}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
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
