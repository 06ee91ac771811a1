import { type ReactNode, useId } from "react";

interface SelectProps<T> {
  label: string;
  value: T;
  /** Options that share a heading must come together, after those that have none. */
  options: readonly (readonly [value: T, label: string, heading?: string])[];
  onChange(value: T): void;
}

export function Select<T extends string | number | undefined>({
  label,
  value,
  options,
  onChange,
}: SelectProps<T>): ReactNode {
  // A URL may hold a value that the list does not offer.
  const listed = options.some(([one]) => one === value) ? options : [...options, [value, String(value)] as const];
  const headings = [...new Set([undefined, ...options.map(([, , heading]) => heading)])];
  const under = (heading: string | undefined): typeof options => listed.filter((option) => option[2] === heading);
  const all = headings.flatMap(under);
  const items = (heading: string | undefined): ReactNode =>
    under(heading).map(([one, text]) => (
      <option key={String(one)} value={String(one)}>
        {text}
      </option>
    ));
  return (
    <label className="inline-flex max-w-full min-w-0 items-center gap-1.5 text-[13px] whitespace-nowrap text-muted">
      {label}
      <select
        className={`field field-sizing-content ${headings.length > 1 ? "max-w-52" : ""}`}
        value={String(value)}
        onChange={({ target }) => onChange(all[target.selectedIndex]![0])}
      >
        {items(undefined)}
        {headings.slice(1).map((heading) => (
          <optgroup key={heading} label={heading}>
            {items(heading)}
          </optgroup>
        ))}
      </select>
    </label>
  );
}

export function Checkbox({
  label,
  checked,
  disabled,
  onChange,
}: {
  label: string;
  checked: boolean;
  disabled?: boolean;
  onChange(checked: boolean): void;
}): ReactNode {
  return (
    <label className="inline-flex min-h-8 cursor-pointer items-center gap-1.5 text-[13px] text-muted has-disabled:cursor-default">
      <input
        type="checkbox"
        checked={checked}
        disabled={disabled}
        onChange={({ target }) => onChange(target.checked)}
      />
      {label}
    </label>
  );
}

interface NumberFieldProps {
  label: string;
  value: number | undefined;
  min: number;
  max: number;
  placeholder?: string;
  onChange(value: number | undefined): void;
}

/** An integer input that commits on Enter or on blur. An empty field commits `undefined`. */
export function NumberField({ label, value, onChange, ...limits }: NumberFieldProps): ReactNode {
  const commit = (input: HTMLInputElement): void => {
    if (input.value === String(value ?? "") || !input.reportValidity()) return;
    onChange(input.value === "" ? undefined : input.valueAsNumber);
  };
  return (
    <label className="inline-flex items-center gap-1.5 text-[13px] text-muted">
      {label}
      <input
        key={value}
        type="number"
        className="field w-20"
        defaultValue={value}
        {...limits}
        onBlur={({ target }) => commit(target)}
        onKeyDown={(event) => {
          if (event.key !== "Enter") return;
          event.preventDefault();
          commit(event.currentTarget);
        }}
      />
    </label>
  );
}

interface TextFieldProps {
  label: string;
  hint: string;
  value: string;
  suggestions?: readonly string[];
  onChange(value: string): void;
}

export function TextField({ label, hint, value, suggestions = [], onChange }: TextFieldProps): ReactNode {
  const id = useId();
  return (
    <div className="grid min-w-0 content-start gap-1 text-[13px]">
      <label htmlFor={id} className="font-medium">
        {label}
      </label>
      <input
        id={id}
        className="field"
        list={`${id}-list`}
        aria-describedby={`${id}-hint`}
        spellCheck={false}
        value={value}
        onChange={({ target }) => onChange(target.value)}
      />
      <datalist id={`${id}-list`}>
        {suggestions.map((one) => (
          <option key={one} value={one} />
        ))}
      </datalist>
      <p id={`${id}-hint`} className="text-xs wrap-anywhere text-muted">
        {hint}
      </p>
    </div>
  );
}

/** A text area for a sentence to try a model on. */
export function SentenceBox({
  hint,
  value,
  onChange,
}: {
  hint: string;
  value: string;
  onChange(value: string): void;
}): ReactNode {
  return (
    <textarea
      aria-label="Sentence"
      dir="auto"
      rows={2}
      className="field mt-3 block h-auto w-full py-2 text-sm"
      placeholder={hint}
      value={value}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}
