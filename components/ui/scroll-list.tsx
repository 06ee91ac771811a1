import type { ReactNode } from "react";
import { Notice } from "./notice";

interface ScrollListProps {
  label: string;
  busy: boolean;
  error: Error | null;
  children: ReactNode;
}

/** The long, fetched body of a dialog. It takes the focus, so that the keyboard can scroll it. */
export function ScrollList({ label, busy, error, children }: ScrollListProps): ReactNode {
  return (
    <>
      {error && <Notice>{error.message}</Notice>}
      <div
        role="group"
        aria-label={label}
        tabIndex={0}
        aria-busy={busy}
        className="mt-2 max-h-[65vh] min-h-24 overflow-y-auto"
      >
        {children}
      </div>
    </>
  );
}
