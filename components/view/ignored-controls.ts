// A card finds a bad control in the address only when it reads its own, and the filter bar tells of them all.
import { useEffect, useSyncExternalStore } from "react";

const reports = new Set<{ faults: string }>();
const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function useReportIgnored(faults: string): void {
  useEffect(() => {
    if (!faults) return;
    const [report, tell] = [{ faults }, (): void => listeners.forEach((listener) => listener())];
    reports.add(report);
    tell();
    return () => {
      reports.delete(report);
      tell();
    };
  }, [faults]);
}

export function useIgnoredControls(): string {
  return useSyncExternalStore(subscribe, () => [...new Set(Array.from(reports, ({ faults }) => faults))].join(" "));
}
