// A card finds a bad control in the address only when it reads its own, and the filter bar tells of them all.
import { useEffect, useSyncExternalStore } from "react";

const reports = new Set<{ errors: string }>();
const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function useReportIgnored(errors: string): void {
  useEffect(() => {
    if (!errors) return;
    const report = { errors };
    const tell = (): void => listeners.forEach((listener) => listener());
    reports.add(report);
    tell();
    return () => {
      reports.delete(report);
      tell();
    };
  }, [errors]);
}

export function useIgnoredControls(): string {
  return useSyncExternalStore(subscribe, () => [...new Set(Array.from(reports, ({ errors }) => errors))].join(" "));
}
