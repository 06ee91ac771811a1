import type { ReactNode } from "react";

/** Where a sentence is typed for a model to try. */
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
