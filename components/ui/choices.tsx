import { type ReactNode, useId } from "react";

interface ChoicesProps<T> {
  label: string;
  options: readonly (readonly [value: T, label: string, hint: string])[];
  value: T;
  onChange(value: T): void;
}

/** A group of radio buttons, each with a line of explanation. */
export function Choices<T extends string>({ label, options, value, onChange }: ChoicesProps<T>): ReactNode {
  const group = useId();
  return (
    <div role="radiogroup" aria-label={label} className="grid gap-1.5">
      {options.map(([option, name, hint]) => (
        <label
          key={option}
          className="flex cursor-pointer items-start gap-2.5 rounded-lg border px-3 py-2 text-[13px] hover:bg-raised has-checked:border-accent/40 has-checked:bg-wash"
        >
          <input
            type="radio"
            name={group}
            className="mt-1"
            checked={option === value}
            onChange={() => onChange(option)}
          />
          <span>
            <span className="block font-medium">{name}</span>
            <span className="block text-muted">{hint}</span>
          </span>
        </label>
      ))}
    </div>
  );
}
