import { type ReactNode, useMemo } from "react";

export function ZoneSelect({ zone, onChange }: { zone: string; onChange(zone: string): void }): ReactNode {
  const zones = useMemo(() => {
    const own = Intl.DateTimeFormat().resolvedOptions().timeZone;
    return [...new Set(["UTC", own, ...Intl.supportedValuesOf("timeZone")])];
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
