// Facts about a whole dataset that decide which cards can say anything. Each is undefined until it is known.
import { types } from "@/lib/analyses/activity/shares";
import { useSuggestions } from "../ui/value-picker";
import { useDataset } from "../view/dataset-context";
import { CLEARED } from "../view/url-state";
import { useAnalysis } from "../view/use-analysis";

/** The account that wrote every tweet of the dataset, as in a personal archive; otherwise null. */
export function useSoleAuthor(): string | null | undefined {
  const { fields, tweets } = useDataset().facts;
  const hasAuthors = fields.includes("author");
  const { found, busy } = useSuggestions("author", "", 2, hasAuthors);
  if (hasAuthors && busy) return undefined;
  return found[0]?.tweets === tweets ? found[0].value : null;
}

/** Whether any tweet is a retweet. Many collections leave them out. */
export function useHasRetweets(): boolean | undefined {
  const { answer, error } = useAnalysis(types, {}, { filter: CLEARED });
  return error ? true : answer?.rows.some(({ type }) => type === "retweet");
}
