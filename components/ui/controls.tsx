import type { ReactNode } from "react";

interface SelectProps<T> {
  label: string;
  value: T;
  options: readonly (readonly [value: T, label: string])[];
  onChange(value: T): void;
}

export function Select<T extends string | number | undefined>({
  label,
  value,
  options,
  onChange,
}: SelectProps<T>): ReactNode {
  // A URL may hold a value that the list does not offer.
  const all = options.some(([one]) => one === value) ? options : [...options, [value, String(value)] as const];
  return (
    <label className="inline-flex items-center gap-1.5 text-[13px] text-muted">
      {label}
      <select
        className="field"
        value={String(value)}
        onChange={({ target }) => onChange(all[target.selectedIndex]![0])}
      >
        {all.map(([one, text]) => (
          <option key={String(one)} value={String(one)}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

export function Checkbox({
  label,
  checked,
  onChange,
}: {
  label: string;
  checked: boolean;
  onChange(checked: boolean): void;
}): ReactNode {
  return (
    <label className="inline-flex h-8 cursor-pointer items-center gap-1.5 text-[13px] text-muted">
      <input type="checkbox" checked={checked} onChange={({ target }) => onChange(target.checked)} />
      {label}
    </label>
  );
}
