// Colours and click filters for a model's labels.
import type { Filter } from "@/lib/query/filter/filter";
import { narrowed } from "@/lib/query/filter/labels";
import type { Labelling } from "@/lib/dataset/labellings";
import { NO_COLOUR, seriesColour } from "./colours";

/** Palette indices for labels that have a conventional colour. */
const COLOURS: Record<string, Record<string, number>> = {
  sentiment: { negative: 3, positive: 2 },
  irony: { irony: 4 },
  offensive: { offensive: 3 },
  leaning: { democrat: 0, republican: 3 },
  // prettier-ignore
  emotion: { anger: 3, anticipation: 1, disgust: 9, fear: 7, joy: 5, love: 8, optimism: 11, pessimism: 10, sadness: 0, surprise: 4, trust: 2 },
};

/** Labels that say that there is nothing to report. Their grey is darker than that of tweets that were not scored. */
const NEUTRAL_LABELS = new Set([
  "sentiment neutral",
  "irony non_irony",
  "offensive not-offensive",
  "crisis not_related",
]);
const NEUTRAL = "color-mix(in srgb, var(--muted) 65%, var(--surface))";

export function labelColour({ task, labels }: Pick<Labelling, "task" | "labels">, label: string | null): string {
  if (label === null) return NO_COLOUR;
  if (NEUTRAL_LABELS.has(`${task} ${label}`)) return NEUTRAL;
  return seriesColour(Object.hasOwn(COLOURS, task) ? COLOURS[task]![label]! : labels.indexOf(label));
}

/** Narrows the filter to tweets that have this label. A null label selects the tweets that were not scored. */
export function pickLabel(filter: Filter, { task, multiple }: Labelling, label: string | null): Partial<Filter> {
  return { label: narrowed(filter.label, { task, label: label ?? "" }, multiple) };
}
