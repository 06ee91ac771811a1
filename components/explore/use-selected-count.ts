import { tweetCount } from "@/lib/analyses/activity/summary";
import type { Filter } from "@/lib/query/filter/filter";
import { CLEARED } from "../view/url-state";
import { useAnalysis } from "../view/use-analysis";

/** How many tweets an answer's filter selects. While a new answer is on its way, that is not the page's filter. */
export function useSelectedCount(filter: Filter | undefined): number | undefined {
  // The keys that a filter leaves out would otherwise be taken from the page's.
  const whole = filter && { ...CLEARED, ...filter };
  const { answer, busy } = useAnalysis(tweetCount, {}, { filter: whole, ready: filter !== undefined });
  return busy ? undefined : answer?.rows[0]?.tweets;
}
