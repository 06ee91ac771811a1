import { X } from "lucide-react";
import Link from "next/link";
import { type ReactNode, useEffect, useState } from "react";
import { useHref } from "../view/url-state";

interface Toast {
  text: string;
  /** A failure stays until it is dismissed. So does work in progress, until the next message replaces it. */
  kind: "done" | "working" | "failed";
  linksToReport?: boolean;
}

const SHOWN_MS = 8000;

let show: ((toast: Toast) => void) | undefined;

export const showToast = (toast: Toast): void => show?.(toast);

/** The outcome of the last action of a menu, at the foot of the window. */
export function Toasts(): ReactNode {
  const [toast, setToast] = useState<Toast>();
  const [held, setHeld] = useState(false);
  const href = useHref();
  const close = (): void => {
    setToast(undefined);
    setHeld(false);
  };
  useEffect(() => {
    show = setToast;
    return () => (show = undefined);
  }, []);
  useEffect(() => {
    if (toast?.kind !== "done" || held) return;
    const timer = setTimeout(() => setToast(undefined), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [toast, held]);

  return (
    <div
      aria-live="polite"
      className="pointer-events-none fixed inset-x-2 bottom-4 z-50 flex justify-center print:hidden"
    >
      {toast && (
        <section
          aria-label="Message"
          className="floating pointer-events-auto flex items-center gap-3 py-1.5 pr-1.5 pl-4"
          onPointerEnter={() => setHeld(true)}
          onPointerLeave={() => setHeld(false)}
          onFocus={() => setHeld(true)}
          onBlur={() => setHeld(false)}
        >
          <p className={`max-w-xl wrap-anywhere ${toast.kind === "failed" ? "text-danger" : ""}`}>{toast.text}</p>
          {toast.linksToReport && (
            <Link className="button" href={href("/report")} onClick={close}>
              Open the report
            </Link>
          )}
          <button className="icon-button" aria-label="Dismiss" onClick={close}>
            <X size={16} />
          </button>
        </section>
      )}
    </div>
  );
}
