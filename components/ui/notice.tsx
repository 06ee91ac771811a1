import { CircleAlert, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";

/** An error message or, with `caution`, a warning. */
export function Notice({ caution, children }: { caution?: boolean; children: ReactNode }): ReactNode {
  const Icon = caution ? TriangleAlert : CircleAlert;
  return (
    <div
      role={caution ? "status" : "alert"}
      className={`flex gap-2 rounded-lg border px-3 py-2 text-left ${caution ? "border-caution/30 bg-caution/8" : "border-danger/30 bg-danger/8"}`}
    >
      <Icon size={16} className={`mt-0.5 shrink-0 ${caution ? "text-caution" : "text-danger"}`} aria-hidden />
      <div className="min-w-0 wrap-anywhere">{children}</div>
    </div>
  );
}
