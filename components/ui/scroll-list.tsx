import type { ReactNode } from "react";
import { Notice } from "./notice";

interface ScrollListProps {
  label: string;
  busy: boolean;
  error: Error | null;
  children: ReactNode;
}

/** A scrolling area for content that a dialog loads. It is focusable, so that the keyboard can scroll it. */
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
