import { X } from "lucide-react";
import type { ReactNode } from "react";

export function Chip({ kind, label, onRemove }: { kind?: string; label: string; onRemove(): void }): ReactNode {
  return (
    <span className="chip">
      {kind && <span className="shrink-0 text-muted">{kind}</span>}
      <bdi className="line-clamp-2 font-medium wrap-anywhere" title={label}>
        {label}
      </bdi>
      <button
        className="grid size-5 shrink-0 place-items-center rounded-full text-muted hover:bg-surface hover:text-ink"
        aria-label={`Remove ${label}`}
        onClick={onRemove}
      >
        <X size={13} />
      </button>
    </span>
  );
}
