// The sentences about a model's labels. Every share is of the scored tweets.
import type { ToneRow } from "@/lib/analyses/tone/tone";
import type { Labelling } from "@/lib/dataset/labellings";
import {
  MIN_BASE_TWEETS,
  MIN_LEADER_TWEETS,
  areClose,
  describeCoverage,
  describeHighest,
  describeLeader,
  describeShare,
  formatAverage,
} from "../findings/finding-rules";
import { isolated, sumOf } from "../findings/findings";
import { formatShare, labelOf } from "../view/format";

export const NONE_SCORED = "The model scored none of these tweets: they have no text in a language that it knows.";

const SCORED = "text that the model can read";

/** For yes-or-no tasks, the summary reports the positive label, however rare it is. */
const POSITIVE_LABELS = new Map([
  ["irony", "irony"],
  ["offensive", "offensive"],
]);

export const largestFirst = <R extends { label: string | null; tweets: number }>(rows: readonly R[]): R[] =>
  rows.filter(({ label }) => label !== null).sort((a, b) => b.tweets - a.tweets);

/** The row that best sums up a task. */
export function headline({ task }: Pick<Labelling, "task">, rows: readonly ToneRow[]): ToneRow | undefined {
  return rows.find(({ label }) => label === POSITIVE_LABELS.get(task)) ?? largestFirst(rows)[0];
}

/** Sets negative against positive, since neutral nearly always leads. It starts in lower case. */
function describeBalance(rows: readonly ToneRow[]): string {
  const [more, fewer] = largestFirst(rows.filter(({ label }) => label === "negative" || label === "positive"));
  if (!more || !fewer || more.scored < MIN_BASE_TWEETS || more.tweets < MIN_LEADER_TWEETS) return "";
  const [high, low] = [more, fewer].map(({ scored_share }) => formatShare(scored_share!));
  if (areClose(more.tweets, fewer.tweets))
    return `about as many are ${more.label} (${high}) as ${fewer.label} (${low}).`;
  const ratio = more.tweets / fewer.tweets;
  const lead = ratio >= 2 && fewer.tweets >= MIN_LEADER_TWEETS ? `${formatAverage(ratio)} times as many` : "more";
  return `${lead.replace(/^2 times/, "twice")} are ${more.label} (${high}) ${lead === "more" ? "than" : "as"} ${fewer.label} (${low}).`;
}

export function describeLabels(labelling: Pick<Labelling, "task">, rows: readonly ToneRow[]): string {
  const { label, scored, tweets } = headline(labelling, rows)!;
  if (scored === 0) return NONE_SCORED;
  const total = scored + sumOf(rows, (row) => (row.label === null ? row.tweets : 0));
  const coverage = describeCoverage(scored, total, SCORED);
  if (label === POSITIVE_LABELS.get(labelling.task)) {
    const name = labelOf("tone", label).toLowerCase();
    const unscored = coverage && ` It could read ${describeShare(scored, total)}.`;
    return `The model calls ${describeShare(tweets, scored, coverage ? "scored tweet" : "tweet")} ${name}.${unscored}`;
  }
  const balance = labelling.task === "sentiment" ? describeBalance(rows) : "";
  if (balance) return `Of ${coverage || "these tweets"}, ${balance}`;
  // "Like Democrats" does not read as a name without quotation marks.
  const nameOf = (one: string): string =>
    labelling.task === "leaning" ? `“${labelOf("tone", one)}”` : labelOf("tone", one);
  return describeLeader(rows, {
    name: (row) => row.label && nameOf(row.label),
    count: (row) => row.tweets,
    share: { total, known: scored, having: SCORED },
  });
}

export function describeLabelByCategory(rows: readonly ToneRow[], label: string): string {
  const name = isolated(labelOf("tone", label));
  return describeHighest(
    rows.filter((row) => row.label === label && row.scored > 0),
    {
      name: ({ category }) => (category ? labelOf("category", category) : null),
      value: ({ tweets, scored_share }) => (tweets < MIN_LEADER_TWEETS ? 0 : scored_share!),
      tweets: ({ scored }) => scored,
      amount: ({ scored_share }) => `${formatShare(scored_share!)} of scored tweets labelled “${name}”`,
    },
  );
}
