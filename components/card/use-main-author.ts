import { tweetCount } from "@/lib/analyses/activity/summary";
import { topAuthors } from "@/lib/analyses/users/top-authors";
import type { Filter } from "@/lib/query/filter/filter";
import { useAnalysis } from "../view/use-analysis";

/** From this share on, a selection counts as one account's, as an archive does. */
const MAIN_AUTHOR_SHARE = 0.8;

/** The account that wrote nearly all the selected tweets; null if none did, and undefined until that is known. */
export function useMainAuthor(filter: Filter | undefined, ready: boolean): string | null | undefined {
  const leaders = useAnalysis(topAuthors, { top: 1, plain: true }, { filter, ready });
  const count = useAnalysis(tweetCount, {}, { filter, ready });
  if (leaders.error || count.error) return null;
  if (leaders.busy || count.busy) return undefined;
  const first = leaders.answer?.rows[0];
  return first && first.tweets >= MAIN_AUTHOR_SHARE * (count.answer?.rows[0]?.tweets ?? Infinity) ? first.author : null;
}
