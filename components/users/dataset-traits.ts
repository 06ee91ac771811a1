// Facts about a whole dataset that decide which cards can say anything. Each is undefined until it is known.
import { types } from "@/lib/analyses/activity/shares";
import { useSuggestions } from "../ui/value-picker";
import { useDataset } from "../view/dataset-context";
import { CLEARED } from "../view/url-state";
import { useAnalysis } from "../view/use-analysis";

/** The author of a dataset that has only one, such as a personal archive; otherwise null. */
export function useSoleAuthor(): string | null | undefined {
  const hasAuthors = useDataset().facts.fields.includes("author");
  const { found, busy } = useSuggestions("author", "", 2, hasAuthors);
  if (hasAuthors && busy) return undefined;
  return found.length === 1 ? found[0]!.value : null;
}

/** Whether any tweet is a retweet. Many collections leave them out. */
export function useHasRetweets(): boolean | undefined {
  const { answer, error } = useAnalysis(types, {}, { filter: CLEARED });
  return error ? true : answer?.rows.some(({ type }) => type === "retweet");
}
