// The sentences that a report adds to what its author wrote.
import { type Receipt, warningsOf } from "@/lib/dataset/receipt";
import type { ReportCard } from "@/lib/export/report";
import { describeSelection } from "../export/source-line";
import { formatCount, formatDay, plural } from "../view/format";

export const COUNTING =
  "Each tweet counts once. A retweet counts as a tweet, with its original’s text, hashtags, mentions and links.";

const MAX_REASONS = 3;
const MAX_SUMMARY_LENGTH = 330;
const list = new Intl.ListFormat("en-GB");

const dayTaken = ({ taken }: ReportCard): string => formatDay(taken.time, taken.zone);

export const describeCard = (card: ReportCard): string =>
  `${card.settings} ${describeSelection(card.source)} Taken on ${dayTaken(card)}.`.trim();

/** A warning if the dataset no longer has the tweets that the card was computed from, and otherwise "". */
export function describeAge({ source }: ReportCard, tweets: number): string {
  if (source.total === tweets) return "";
  return `Out of date: the dataset had ${plural(source.total, "tweet")} then, and has ${formatCount(tweets)} now.`;
}

interface Method {
  titles: string;
  /** Its first sentences, and the rest of them. */
  summary: string;
  details: string;
}

/** An entry for each card. Cards with the same method share one. */
export function listMethods(cards: readonly ReportCard[]): Method[] {
  return [...new Set(cards.map(({ method }) => method))].map((method) => {
    const titles = new Set(cards.filter((card) => card.method === method).map(({ title }) => title));
    const ends = Array.from(method.matchAll(/\.(?= \p{Lu}|$)/gu), ({ index }) => index + 1);
    const end = ends.findLast((one) => one <= MAX_SUMMARY_LENGTH) ?? ends[0] ?? method.length;
    return { titles: [...titles].join("; "), summary: method.slice(0, end), details: method.slice(end).trim() };
  });
}

/** The commonest reasons for which rows had an outcome, in brackets. */
function reasonsFor({ files }: Receipt, outcome: "skipped" | "rejected"): string {
  const counts = new Map<string, number>();
  for (const { holds, reasons } of files)
    for (const { reason, count } of reasons.filter((one) => holds === "tweets" && one.outcome === outcome))
      counts.set(reason, (counts.get(reason) ?? 0) + count);
  const reasons = [...counts].sort((a, b) => b[1] - a[1]).map(([reason]) => reason.replace(/\.$/, ""));
  if (reasons.length === 0) return "";
  return ` (${reasons.slice(0, MAX_REASONS).join("; ")}${reasons.length > MAX_REASONS ? "; and others" : ""})`;
}

/** What became of the rows of the files, mentioning only what happened. */
export function describeReceipt(receipt: Receipt): string {
  const { read, kept, duplicates, skipped, rejected, repaired, damaged_ids, truncated } = receipt;
  const files = plural(receipt.files.filter(({ holds }) => holds === "tweets").length, "file");
  const clause = (count: number, one: string, many = one): string[] => (count > 0 ? [plural(count, one, many)] : []);
  const dropped = [
    ...clause(duplicates, "repeated another tweet"),
    ...clause(skipped, "was not a tweet", "were not tweets").map((text) => text + reasonsFor(receipt, "skipped")),
    ...clause(rejected, "could not be read").map((text) => text + reasonsFor(receipt, "rejected")),
  ];
  const flawed = [
    ...clause(repaired, "was repaired while being read", "were repaired while being read"),
    ...clause(damaged_ids, "has a damaged id", "have damaged ids"),
    ...clause(truncated, "has a truncated text", "have truncated texts"),
  ];
  return [
    read === kept
      ? `The ${plural(kept, "tweet")} came from ${files}, and no row was left out.`
      : `The ${plural(kept, "tweet")} came from ${files} with ${plural(read, "row")}.`,
    ...(dropped.length > 0 ? [`The other rows were left out: ${list.format(dropped)}.`] : []),
    ...(flawed.length > 0 ? [`Of the tweets, ${list.format(flawed)}.`] : []),
    ...warningsOf({ ...receipt, rejected: 0 }),
  ].join(" ");
}
