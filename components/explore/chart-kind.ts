import { type Pivot, isAverage, isOrdered } from "./pivot";

export type ChartKind = "bars" | "stacked bars" | "lines" | "histogram" | "heat map";

/** Parts can be stacked only if they add up to the whole: an author, or a tweet with two hashtags, is in several. */
function addsUp({ measure, series, cells }: Pivot): boolean {
  if (isAverage(measure) || measure.of === "authors" || series!.field.kind === "list") return false;
  return cells.every((row) => row.every((cell) => (cell?.value ?? 0) >= 0));
}

export function chartKindOf(pivot: Pivot): ChartKind {
  const { kind } = pivot.groups.field;
  if (pivot.series && isOrdered(pivot.series.field)) return "heat map";
  if (kind === "time") return "lines";
  if (pivot.series && !addsUp(pivot)) return "heat map";
  return kind === "number" ? "histogram" : pivot.series ? "stacked bars" : "bars";
}

/**
 * The places of the groups to draw. The group with no value has no place on a scale, and among bars it is left out
 * when it would dwarf the rest. The table always has it.
 */
export function drawnGroups({ groups, totals, measure }: Pivot): number[] {
  const places = [...groups.items.keys()];
  const stated = places.filter((place) => groups.items[place]!.value !== null);
  if (isOrdered(groups.field)) return stated;
  const sizeOf = (place: number): number => Math.abs(totals[place]!.value ?? 0);
  const dwarfs =
    !isAverage(measure) && stated.length > 0 && sizeOf(places.at(-1)!) > 3 * Math.max(...stated.map(sizeOf));
  return dwarfs ? stated : places;
}
