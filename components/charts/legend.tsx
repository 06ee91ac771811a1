import type { ReactNode } from "react";

export interface LegendItem {
  label: string;
  colour: string;
  onClick?(): void;
}

export function Swatch({ colour }: { colour: string }): ReactNode {
  return <span className="inline-block size-2.5 shrink-0 rounded-[3px]" style={{ background: colour }} />;
}

export function Legend({ items }: { items: readonly LegendItem[] }): ReactNode {
  return (
    <ul className="mt-3 flex flex-wrap gap-x-4 text-xs text-muted">
      {items.map(({ label, colour, onClick }, index) => (
        <li key={index} className="flex min-h-6 items-center gap-1.5 wrap-anywhere">
          <Swatch colour={colour} />
          {onClick ? (
            <button className="text-left hover:text-ink hover:underline" onClick={onClick}>
              <bdi>{label}</bdi>
            </button>
          ) : (
            <bdi>{label}</bdi>
          )}
        </li>
      ))}
    </ul>
  );
}
