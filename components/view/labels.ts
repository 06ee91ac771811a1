// Colours and click filters for a model's labels.
import type { Filter } from "@/lib/query/filter/filter";
import { narrowed } from "@/lib/query/filter/labels";
import type { Labelling } from "@/lib/dataset/labellings";
import { NO_COLOUR, seriesColour } from "./colours";

/** Palette indices for labels that have a conventional colour. */
const COLOURS: Record<string, Record<string, number>> = {
  sentiment: { negative: 3, neutral: 6, positive: 2 },
  irony: { irony: 4, non_irony: 6 },
  offensive: { offensive: 3, "not-offensive": 6 },
  leaning: { democrat: 0, republican: 3 },
  // prettier-ignore
  emotion: { anger: 3, anticipation: 1, disgust: 9, fear: 7, joy: 5, love: 8, optimism: 11, pessimism: 10, sadness: 0, surprise: 4, trust: 2 },
};

export function labelColour({ task, labels }: Pick<Labelling, "task" | "labels">, label: string | null): string {
  if (label === null) return NO_COLOUR;
  return seriesColour(Object.hasOwn(COLOURS, task) ? COLOURS[task]![label]! : labels.indexOf(label));
}

/** Narrows the filter to tweets that have this label. A null label selects the tweets that were not scored. */
export function pickLabel(filter: Filter, { task, multiple }: Labelling, label: string | null): Partial<Filter> {
  return { label: narrowed(filter.label, { task, label: label ?? "" }, multiple) };
}
