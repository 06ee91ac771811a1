import type { ReactNode } from "react";
import { Notice } from "../../ui/notice";

interface SectionProps {
  title: string;
  /** A sentence under the title. */
  about?: ReactNode;
  busy?: boolean;
  error?: Error | null;
  /** Controls beside the title. */
  actions?: ReactNode;
  children?: ReactNode;
}

/** One part of a tweet's panel. */
export function Section({ title, about, busy = false, error, actions, children }: SectionProps): ReactNode {
  return (
    <section aria-label={title} aria-busy={busy} className="grid grid-cols-1 gap-1.5 border-t py-3">
      <div className="flex items-center justify-between gap-2">
        <h3 className="font-semibold">{title}</h3>
        {actions && <div className="-my-1.5 -mr-2 flex">{actions}</div>}
      </div>
      {error ? (
        <Notice>{error.message}</Notice>
      ) : (
        (about || busy) && <p className="text-[13px] text-muted">{about || "Loading…"}</p>
      )}
      {children}
    </section>
  );
}
