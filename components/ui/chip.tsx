import { Ban, X } from "lucide-react";
import type { ReactNode } from "react";

interface ChipProps {
  kind?: string;
  label: string;
  /** The filter leaves out what the chip names. */
  excluded?: boolean;
  /** Changes between including and excluding. */
  onInvert?(): void;
  onRemove(): void;
}

const BUTTON =
  "grid size-5 shrink-0 place-items-center rounded-full text-muted hover:bg-surface hover:text-ink print:hidden";

export function Chip({ kind, label, excluded, onInvert, onRemove }: ChipProps): ReactNode {
  const inverse = `${excluded ? "Include" : "Exclude"} ${label} instead`;
  return (
    <span className={`chip ${excluded ? "bg-raised ring-1 ring-line ring-inset" : ""}`}>
      {kind && (
        <span className="max-w-72 shrink-0 truncate text-muted max-sm:max-w-44">
          <bdi>{kind}</bdi>
        </span>
      )}
      {excluded && <span className="shrink-0 font-semibold">not</span>}
      <bdi className="line-clamp-2 font-medium wrap-anywhere" title={label}>
        {label}
      </bdi>
      {onInvert && (
        <button className={BUTTON} aria-label={inverse} title={inverse} onClick={onInvert}>
          <Ban size={12} className={excluded ? "text-accent" : "opacity-70"} />
        </button>
      )}
      <button className={BUTTON} aria-label={`Remove ${label}`} onClick={onRemove}>
        <X size={13} />
      </button>
    </span>
  );
}
