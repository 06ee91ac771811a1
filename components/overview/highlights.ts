// The rules for what stands out in a selection. Each gives one sentence, or null if nothing passes its threshold.
import type { Authorship } from "@/lib/analyses/authorship";
import type { CopyGroup } from "@/lib/analyses/copies/copies";
import { describeAuthorShare, dominantAuthor } from "../card/authorship";
import { describePeriod } from "../charts/time-chart";
import type { Peak } from "../topics/peak-notes";
import { MIN_BASE_TWEETS, formatAverage, joinSentences } from "../findings/finding-rules";
import { isolated, largest, sumOf } from "../findings/findings";
import { formatCount, formatHandle, formatPeriod, formatShare, plural } from "../view/format";

/** An account dominates with this share of the tweets, if that is also several times an even share. */
const MIN_ACCOUNT_SHARE = 0.1;
const MIN_TIMES_EVEN_SHARE = 3;
const MIN_RETWEETED_SHARE = 0.03;
/** A copied text stands out with this many accounts, or with this many tweets where authors are unknown. */
const MIN_COPYING_ACCOUNTS = 10;
const MIN_COPIES = 20;
const MIN_SILENT_MONTHS = 3;
const MAX_EXCERPT = 90;

const nameOf = (author: string): string => isolated(formatHandle(author));

/** The start of a text in quotation marks, without its links. */
function quote(text: string): string {
  const characters = [
    ...text
      .replace(/https?:\/\/\S+/g, "")
      .replace(/\s+/g, " ")
      .trim(),
  ];
  const start = characters.slice(0, MAX_EXCERPT).join("");
  return `“${isolated(characters.length > MAX_EXCERPT ? `${start.replace(/ \S{0,15}$/u, "")}…` : start)}”`;
}

export function describePeak({ unit, period, tweets, usual, terms }: Omit<Peak, "filter">): string {
  const when = describePeriod(unit, period).replace(/^the/, "The");
  const level = `against ${usual < 1 ? "next to none" : `about ${formatAverage(usual)}`} in the ${unit}s around it`;
  const about = terms.map((term) => (term.startsWith("#") ? term : `“${term}”`));
  return joinSentences(
    `${when} has ${plural(tweets, "tweet")}, ${level}.`,
    about.length > 0 && `Many of the extra tweets have ${about.map(isolated).join(" or ")}.`,
  );
}

export function describeDominantAccount(
  [first, second]: readonly { author: string; tweets: number }[],
  { tweets, authors }: { tweets: number; authors: number | null },
): string | null {
  if (!first || !second || !authors || first.tweets < MIN_BASE_TWEETS || first.tweets === second.tweets) return null;
  const share = first.tweets / tweets;
  if (share < Math.max(MIN_ACCOUNT_SHARE, MIN_TIMES_EVEN_SHARE / authors)) return null;
  return `${nameOf(first.author)} wrote ${formatShare(share)} of the tweets. The next of the ${formatCount(authors)} accounts wrote ${formatShare(second.tweets / tweets)}.`;
}

/** Top hashtags that one account wrote most of. `mainAuthor` wrote most of the selection, which is said elsewhere. */
export function findHashtagPusher(
  rows: readonly ({ hashtag: string; tweets: number } & Authorship)[],
  mainAuthor: string | null,
): { author: string; sentence: string } | null {
  const owners = rows.map((row) => dominantAuthor(row, row.tweets, mainAuthor)?.author);
  const countOf = (author: string | undefined): number => owners.filter((one) => author && one === author).length;
  const author = largest(owners, countOf);
  if (!author || (countOf(author) < 2 && owners[0] !== author)) return null;
  const own = rows[owners.indexOf(author)]!;
  const tag = isolated(`#${own.hashtag}`);
  const sentence =
    countOf(author) > 1
      ? `${countOf(author)} of the top ${rows.length} hashtags, such as ${tag}, come mostly from one account, ${nameOf(author)}.`
      : `${describeAuthorShare({ author, share: own.top_author_share! })} of the tweets with the top hashtag, ${tag}.`;
  return { author, sentence };
}

export function findCopiedText(groups: readonly CopyGroup[]): { group: CopyGroup; sentence: string } | null {
  const hasAuthors = groups.some(({ authors }) => authors !== null);
  const group = largest(groups, ({ authors, tweets }) => (hasAuthors ? (authors ?? 0) : tweets));
  if (!group || (hasAuthors ? group.authors! < MIN_COPYING_ACCOUNTS : group.tweets < MIN_COPIES)) return null;
  const sentence = hasAuthors
    ? `${plural(group.authors!, "account")} posted nearly the same text, not as a retweet: ${quote(group.text)}`
    : `${plural(group.tweets, "tweet")} that are not marked as retweets have nearly the same text: ${quote(group.text)}`;
  return { group, sentence };
}

export function describeMostRetweeted(
  original: { author: string | null; text: string; value: number } | undefined,
  tweets: number,
): string | null {
  if (!original || original.value < MIN_BASE_TWEETS || original.value < tweets * MIN_RETWEETED_SHARE) return null;
  const by = original.author ? ` by ${nameOf(original.author)}` : "";
  return `Retweets of one tweet${by} make up ${formatShare(original.value / tweets)} of the tweets: ${quote(original.text)}`;
}

/** Consecutive months, the empty ones included. */
type Months = readonly { period: string; tweets: number }[];

export function findBusiestYear(months: Months): { year: string; sentence: string } | null {
  const years = [...new Set(months.map(({ period }) => period.slice(0, 4)))]
    .map((year) => ({ year, tweets: sumOf(months, (month) => (month.period.startsWith(year) ? month.tweets : 0)) }))
    .sort((a, b) => b.tweets - a.tweets);
  const [first, second] = years;
  if (years.length < 3 || first!.tweets < MIN_BASE_TWEETS || first!.tweets === second!.tweets) return null;
  const average = (sumOf(months, ({ tweets }) => tweets) / months.length) * 12;
  return {
    year: first!.year,
    sentence: `${first!.year} has the most tweets, ${formatCount(first!.tweets)}, against an average of ${formatAverage(average)} a year.`,
  };
}

/** Deleted tweets are not in an archive, so the sentence does not claim that none was written. */
export function describeLongestBreak(months: Months): string | null {
  let longest = { start: 0, length: 0 };
  let length = 0;
  for (const [at, { tweets }] of months.entries()) {
    if (tweets > 0 && at > length && length > longest.length) longest = { start: at - length, length };
    length = tweets > 0 ? 0 : length + 1;
  }
  if (longest.length < MIN_SILENT_MONTHS) return null;
  const first = formatPeriod(months[longest.start]!.period);
  const last = formatPeriod(months[longest.start + longest.length - 1]!.period);
  return `There is no tweet in the ${longest.length} months from ${first} to ${last}.`;
}
