import { ChevronRight } from "lucide-react";
import { type ReactNode, useId, useState } from "react";

/**
 * Folds away expert settings in a wrapping row of controls. They open on a line of their own, and start open if
 * `changed` says that one differs from its default.
 */
export function Advanced({ changed = false, children }: { changed?: boolean; children: ReactNode }): ReactNode {
  const id = useId();
  const [open, setOpen] = useState(changed);
  return (
    <>
      <button
        type="button"
        className="inline-flex h-8 items-center gap-1 rounded-lg pr-1 text-[13px] text-muted hover:text-ink"
        aria-expanded={open}
        aria-controls={id}
        onClick={() => setOpen(!open)}
      >
        <ChevronRight size={14} className={open ? "rotate-90" : ""} aria-hidden />
        Advanced
      </button>
      <div id={id} hidden={!open} className="order-last flex basis-full flex-wrap items-center gap-x-4 gap-y-2">
        {children}
      </div>
    </>
  );
}
