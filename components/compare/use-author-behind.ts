import { tweetCount } from "@/lib/analyses/activity/summary";
import type { TermKind } from "@/lib/analyses/compare/compare";
import { topAuthors } from "@/lib/analyses/users/top-authors";
import { narrowToValue } from "@/lib/query/filter/choices";
import { dominantAuthor } from "../card/authorship";
import { useMainAuthor } from "../card/use-main-author";
import { useDataset } from "../view/dataset-context";
import { useFilter } from "../view/url-state";
import { useAnalysis } from "../view/use-analysis";

/** The account that wrote most of the selected tweets with a term, unless it wrote most of the selection anyway. */
export function useAuthorBehind(kind: TermKind, term: string | undefined): ReturnType<typeof dominantAuthor> {
  const ready = useDataset().facts.fields.includes("author") && term !== undefined;
  const options = { filter: narrowToValue(useFilter().filter, kind, term ?? "", true), ready };
  const leaders = useAnalysis(topAuthors, { top: 1, plain: true }, options);
  const counted = useAnalysis(tweetCount, {}, options);
  const mainAuthor = useMainAuthor(undefined, ready);
  const first = leaders.answer?.rows[0];
  const tweets = counted.answer?.rows[0]?.tweets;
  if (!ready || leaders.busy || counted.busy || mainAuthor === undefined || !first || !tweets) return null;
  return dominantAuthor({ top_author: first.author, top_author_share: first.tweets / tweets }, tweets, mainAuthor);
}
