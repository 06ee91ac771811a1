import { timeline } from "@/lib/analyses/activity/timeline";
import type { Suggestion } from "@/lib/analyses/reader/suggestions";
import { useSuggestions } from "../ui/value-picker";
import { useDataset } from "../view/dataset-context";
import { CLEARED, useFilter } from "../view/url-state";
import { useAnalysis } from "../view/use-analysis";
import { type Starter, listStarters } from "./starters";

function useTopValues(field: string): { found: Suggestion[]; busy: boolean } {
  const has = useDataset().facts.fields.includes(field);
  const { found, busy } = useSuggestions(field, "", 2, has);
  return { found, busy: has && busy };
}

/** `known` is false while the list is first being worked out. */
export function useStarters(): { starters: Starter[]; known: boolean } {
  const { facts } = useDataset();
  const { filter } = useFilter();
  // Only the dates move the halves, so that a click on a word does not change what is compared.
  const dates = useAnalysis(timeline, { unit: "day" }, { filter: { ...CLEARED, from: filter.from, to: filter.to } });
  const days = dates.answer?.rows.flatMap(({ period, tweets }) => (period === null ? [] : [{ period, tweets }])) ?? [];
  const type = useTopValues("type");
  const hashtag = useTopValues("hashtag");
  const author = useTopValues("author");
  return {
    starters: listStarters(facts, filter, { days, type: type.found, hashtag: hashtag.found, author: author.found }),
    known: Boolean(dates.answer ?? dates.error) && !type.busy && !hashtag.busy && !author.busy,
  };
}
