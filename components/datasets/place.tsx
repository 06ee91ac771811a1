import { Laptop, type LucideIcon, Network, Server } from "lucide-react";
import type { ReactNode } from "react";
import type { DatasetEntry } from "@/lib/browser/storage/store";

const PLACES: Record<
  NonNullable<DatasetEntry["place"]> | "browser",
  { Icon: LucideIcon; name: string; meaning: string }
> = {
  browser: { Icon: Laptop, name: "In this browser", meaning: "It is kept and analysed on this computer." },
  server: {
    Icon: Server,
    name: "On the server",
    meaning: "The server analyses it. All its users see the labels that you add.",
  },
  spark: {
    Icon: Network,
    name: "On Spark",
    meaning: "A Spark cluster analyses it. All its users see the labels that you add.",
  },
};

export const placeOf = ({ place }: DatasetEntry): (typeof PLACES)["browser"] => PLACES[place ?? "browser"];

/** Says where a dataset lives. */
export function PlaceBadge({ entry }: { entry: DatasetEntry }): ReactNode {
  const { Icon, name, meaning } = placeOf(entry);
  return (
    <span
      title={meaning}
      className={`flex shrink-0 items-center gap-1 rounded-full px-2 py-0.5 text-xs ${entry.place ? "bg-wash text-accent" : "bg-raised text-muted"}`}
    >
      <Icon size={12} aria-hidden /> {name}
    </span>
  );
}
