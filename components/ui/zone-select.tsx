import { type ReactNode, useMemo } from "react";

export function ZoneSelect({ zone, onChange }: { zone: string; onChange(zone: string): void }): ReactNode {
  const zones = useMemo(() => {
    const local = Intl.DateTimeFormat().resolvedOptions().timeZone;
    return [...new Set(["UTC", local, ...Intl.supportedValuesOf("timeZone")])];
  }, []);
  return (
    <select className="field w-full" value={zone} onChange={({ target }) => onChange(target.value)}>
      {(zones.includes(zone) ? zones : [zone, ...zones]).map((one) => (
        <option key={one} value={one}>
          {one.replaceAll("_", " ")}
        </option>
      ))}
    </select>
  );
}
