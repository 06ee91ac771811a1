import type { ReactNode } from "react";

interface ColumnCheckboxesProps {
  legend: string;
  columns: readonly { name: string; label: string; checked: boolean }[];
  onChange(name: string, checked: boolean): void;
}

/** A checkbox for each of any number of columns, whose names may be long. */
export function ColumnCheckboxes({ legend, columns, onChange }: ColumnCheckboxesProps): ReactNode {
  return (
    <fieldset className="min-w-0 text-[13px]">
      <legend className="mb-1 text-muted">{legend}</legend>
      <div className="grid max-h-40 grid-cols-2 gap-x-3 overflow-y-auto rounded-lg border px-2.5 py-1 sm:grid-cols-3">
        {columns.map(({ name, label, checked }) => (
          <label key={name} className="flex min-h-7 min-w-0 cursor-pointer items-center gap-1.5">
            <input
              type="checkbox"
              className="shrink-0"
              checked={checked}
              onChange={({ target }) => onChange(name, target.checked)}
            />
            <bdi className="wrap-anywhere">{label}</bdi>
          </label>
        ))}
      </div>
    </fieldset>
  );
}
