import { type UseQueryResult, useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { summary, tweetCount } from "@/lib/analyses/activity/summary";
import type { Authorship } from "@/lib/analyses/authorship";
import type { ColumnType, Result } from "@/lib/analyses/analysis";
import { isComputation } from "@/lib/analyses/computation";
import { resultOf } from "@/lib/analyses/run";
import { backendOf } from "@/lib/browser/backend/backend-of";
import { contentKey } from "@/lib/browser/engine/session";
import { countTopAuthors } from "@/lib/query/exclusions";
import type { Exclusion, Filter } from "@/lib/query/filter/filter";
import { dominantAuthor, excludeAuthor } from "../card/authorship";
import { type OpenDataset, useDataset } from "../view/dataset-context";
import { formatCount, plural } from "../view/format";
import type { RecountRequest } from "./recount-context";
import { VARIANTS, variantWithout } from "./variants";
import { type Count, type Variant, readCount } from "./verdict";

/** Each count lists this many rows, so that one that falls far can still be found. Shares need every row. */
export const LISTED_ROWS = 200;
const ALL_ROWS = 1_000_000;

const ORDER: Exclusion[] = ["retweets", "repeats", "top-authors"];

const NOTHING_LEFT_OUT: Record<Exclusion, string> = {
  retweets: "None of these tweets is marked as a retweet.",
  repeats: "No text is repeated.",
  "top-authors": "",
};

export interface Recount {
  /** The first is of all the tweets. An exclusion that would leave out no tweet has no count. */
  counts: Count[];
  type: ColumnType;
  notes: string[];
}

async function runUnder(
  { entry, facts }: OpenDataset,
  { analysis, params: given, ranking }: RecountRequest,
  filter: Filter,
  signal: AbortSignal,
  skipAuthors = true,
): Promise<Result> {
  const top = ranking.kind === "share" ? ALL_ROWS : LISTED_ROWS;
  // An analysis ignores the parameters that it does not have.
  const lean = { breakdown: [], skipAuthors, plain: true, ...(ranking.kind !== "average" && { top }) };
  const params = analysis.params.parse({ ...given, ...lean });
  if (!isComputation(analysis)) return backendOf(entry).run(analysis, filter, params, signal);
  const output = await backendOf(entry).compute(analysis, filter, params, { report: () => {}, signal });
  return resultOf(facts, analysis, params, analysis.present(output, params));
}

function describeTopAuthors(
  authors: number | null,
  { ranking, params }: RecountRequest,
): [runs: boolean, note: string] {
  if (ranking.key === "author" || String(Reflect.get(params, "by")) === "author") return [false, ""];
  if (!authors) return [false, "These tweets name no authors, so the most active accounts cannot be left out."];
  if (authors === 1) return [false, "One account wrote these tweets, so none is left out."];
  return [true, `The most active 1% is ${formatCount(countTopAuthors(authors))} of ${plural(authors, "account")}.`];
}

async function recount(
  dataset: OpenDataset,
  request: RecountRequest,
  signal: AbortSignal,
  report: (done: number) => void,
): Promise<Recount> {
  const { filter, ranking } = request;
  const backend = backendOf(dataset.entry);
  const whole = (await backend.run(summary, filter, {}, signal)).rows[0]!;
  const hasSeveralAuthors = (whole.authors ?? 0) > 1;
  const first = await runUnder(dataset, request, filter, signal, !hasSeveralAuthors);
  const counts = [readCount(ranking, VARIANTS.none, whole.tweets, first.rows)];
  const [hasTopAuthors, topAuthorsNote] = describeTopAuthors(whole.authors, request);
  /** Returns false if the change leaves out no tweet. */
  const addCount = async (variant: Variant, change: Partial<Filter>): Promise<boolean> => {
    const narrowed = { ...filter, ...change };
    const { tweets } = (await backend.run(tweetCount, narrowed, {}, signal)).rows[0]!;
    if (tweets === whole.tweets) return false;
    counts.push(readCount(ranking, variant, tweets, (await runUnder(dataset, request, narrowed, signal)).rows));
    return true;
  };
  const notes: string[] = [];
  for (const [step, exclusion] of ORDER.entries()) {
    report((step + 1) / (ORDER.length + 1));
    if (exclusion === "top-authors" && !hasTopAuthors) continue;
    if (!(await addCount(VARIANTS[exclusion], { without: [...filter.without, exclusion] })))
      notes.push(NOTHING_LEFT_OUT[exclusion]);
  }
  // An account can be behind the leader without being among the most active, and the result must not seem to hold then.
  const [leader] = first.rows;
  const behind = leader && dominantAuthor(leader as Authorship, (leader.tweets ?? leader.mentions) as number, null);
  if (behind) await addCount(variantWithout(behind.author), excludeAuthor(behind.author, filter));
  const { type } = first.columns.find(({ name }) => name === ranking.key)!;
  return { counts, type, notes: [...notes, topAuthorsNote].filter(Boolean) };
}

/** Counts a ranking under each exclusion in turn. Closing the dialog cancels it. */
export function useRecount(request: RecountRequest): { result: UseQueryResult<Recount>; done: number } {
  const dataset = useDataset();
  const [done, setDone] = useState(0);
  const result = useQuery({
    queryKey: ["recount", contentKey(dataset.entry), request.analysis.name, request.filter, request.params],
    queryFn: ({ signal }) => recount(dataset, request, signal, setDone),
  });
  return { result, done };
}
