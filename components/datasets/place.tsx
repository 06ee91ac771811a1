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
      className={`flex shrink-0 items-center gap-1 rounded-full text-xs sm:px-2 sm:py-0.5 ${entry.place ? "text-accent sm:bg-wash" : "text-muted max-sm:hidden sm:bg-raised"}`}
    >
      <Icon size={12} aria-hidden /> {name}
    </span>
  );
}
