// Collects the errors that cards find in their URL parameters, so that the filter bar can show them together.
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
    const notify = (): void => listeners.forEach((listener) => listener());
    reports.add(report);
    notify();
    return () => {
      reports.delete(report);
      notify();
    };
  }, [errors]);
}

export function useIgnoredControls(): string {
  return useSyncExternalStore(subscribe, () => [...new Set(Array.from(reports, ({ errors }) => errors))].join(" "));
}
