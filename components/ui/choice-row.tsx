import { Ban } from "lucide-react";
import type { ReactNode } from "react";

interface ChoiceRowProps {
  /** The value's name, for screen readers. */
  label: string;
  included: boolean;
  excluded?: boolean;
  onInclude(): void;
  /** Without it the row offers no exclusion. */
  onExclude?(): void;
  children: ReactNode;
}

/** One value in a picker: a checkbox that includes it, and a button that excludes it. */
export function ChoiceRow({
  label,
  included,
  excluded = false,
  onInclude,
  onExclude,
  children,
}: ChoiceRowProps): ReactNode {
  return (
    <div className="flex min-h-8 items-center rounded-md text-[13px] hover:bg-raised">
      <label
        className={`flex min-w-0 flex-1 cursor-pointer items-center gap-2 px-2 py-1.5 ${excluded ? "text-muted line-through" : ""}`}
      >
        <input type="checkbox" checked={included} onChange={onInclude} />
        {children}
      </label>
      {onExclude && (
        <button
          className="grid size-7 shrink-0 place-items-center rounded-md text-muted hover:text-ink aria-pressed:bg-wash aria-pressed:text-accent"
          aria-label={`Exclude ${label}`}
          aria-pressed={excluded}
          title="Exclude"
          onClick={onExclude}
        >
          <Ban size={13} />
        </button>
      )}
    </div>
  );
}
