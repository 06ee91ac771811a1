import type { ColumnType } from "@/lib/analyses/analysis";
import { useDataset } from "./dataset-context";

export const SERIES_COLOURS = 12;
export const ACCENT = "var(--series-0)";
export const NO_COLOUR = "var(--unknown)";

/** Beyond the end of the palette, the colours repeat in a paler shade. */
export function seriesColour(index: number): string {
  const colour = `var(--series-${index % SERIES_COLOURS})`;
  return index < SERIES_COLOURS ? colour : `color-mix(in srgb, ${colour} 50%, var(--surface))`;
}

const TYPES = ["original", "retweet", "reply", "quote"];

/** Categories, groups and types keep their colours on every page. Other values are coloured by their position. */
export function useColours(): (type: ColumnType, value: string | null, place?: number) => string {
  const { categories, groups } = useDataset().facts;
  return (type, value, place = 0) => {
    const fixed = type === "category" ? categories : type === "group" ? groups : type === "type" ? TYPES : null;
    const index = value === null ? -1 : fixed ? fixed.indexOf(value) : place;
    return index < 0 ? NO_COLOUR : seriesColour(index);
  };
}
