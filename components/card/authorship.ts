// When a row of a ranking counts as one account's, and what a card then says.
import type { Authorship } from "@/lib/analyses/authorship";
import { choiceOf, withChoice } from "@/lib/query/filter/choices";
import type { Filter } from "@/lib/query/filter/filter";
import { describeLeader } from "../findings/finding-rules";
import { isolated } from "../findings/findings";
import { formatHandle, formatShare, plural } from "../view/format";

/** A row is marked if one account wrote more than this share of its tweets, and at least this many. */
const MIN_SHARE = 0.5;
const MIN_TWEETS = 10;

/** How a ranking's rows are read. */
export interface RowReader<R> {
  name(row: R): string;
  uses(row: R): number;
  tweets(row: R): number;
  /** What `uses` counts, such as "mention". */
  unit: string;
}

/**
 * The account that wrote most of a row's tweets, if that is worth saying. `mainAuthor` wrote most of the selection, as
 * in an archive or a profile, so it is no news that it leads a row.
 */
export function dominantAuthor(
  { top_author, top_author_share }: Authorship,
  tweets: number,
  mainAuthor: string | null,
): { author: string; share: number } | null {
  if (!top_author || !top_author_share || top_author === mainAuthor) return null;
  const marked = top_author_share > MIN_SHARE && Math.round(top_author_share * tweets) >= MIN_TWEETS;
  return marked ? { author: top_author, share: top_author_share } : null;
}

/** The start of a clause: "@ana wrote 90%", or "@ana wrote all". */
export function describeAuthorShare({ author, share }: { author: string; share: number }): string {
  return `${isolated(formatHandle(author))} wrote ${share === 1 ? "all" : formatShare(share)}`;
}

/** The change to a filter that leaves out an account. */
export function excludeAuthor(author: string, filter: Filter): Partial<Filter> {
  const { included, excluded } = choiceOf(filter, "author");
  return withChoice(filter, "author", {
    included: included.length > 1 ? included.filter((one) => one !== author) : included,
    excluded: [...new Set([...excluded, author])],
  });
}

/** The sentence of a ranking: its leader, and whether one account is behind it. */
export function rankingFinding<R extends Authorship>(
  rows: readonly R[],
  rank: "uses" | "authors",
  { name, uses, tweets, unit }: RowReader<R>,
  mainAuthor: string | null,
): string {
  const size = (row: R): number => (rank === "authors" ? (row.authors ?? 0) : uses(row));
  const counted = rank === "authors" ? "author" : unit;
  const sentence = describeLeader(rows, { name, count: size, tweets, unit: counted });
  const [first, second] = rows;
  const dominant = first && dominantAuthor(first, tweets(first), mainAuthor);
  if (!dominant || !sentence) return sentence;
  const wrote = describeAuthorShare(dominant);
  if (second && size(second) === size(first))
    return `${sentence} ${wrote} of the tweets with ${isolated(name(first))}.`;
  return `${isolated(name(first))} leads with ${plural(size(first), counted)}, but ${wrote} of its tweets.`;
}
