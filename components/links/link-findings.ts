// What can be said about links, given that the files do not say where short links lead.
import type { LinkCoverage } from "@/lib/analyses/links/coverage";
import { type SharingRow, verdictOf } from "@/lib/analyses/links/youtube";
import { MIN_LEADER_TWEETS, describeShare, joinSentences } from "../findings/finding-rules";
import { sumOf } from "../findings/findings";
import { formatCount, formatShare, humanise, plural } from "../view/format";

export const knownLinks = ({ links, short_links }: LinkCoverage): number => links - short_links;

/** Cut-off tweets are mentioned if they could hide this part of the number of links. */
const MIN_TRUNCATED_SHARE = 0.05;

function describeTruncated({ links, truncated }: LinkCoverage): string {
  if (truncated <= links * MIN_TRUNCATED_SHARE) return "";
  return `${plural(truncated, "tweet is", "tweets are")} cut off in the files, and may have lost a link.`;
}

function describeShortLinks({ links, short_links }: LinkCoverage): string {
  if (short_links === 0) return "";
  if (links === 1) return "The only link is a short link, and the files do not say where it leads.";
  const part =
    short_links === links ? `All ${formatCount(links)}` : `${formatCount(short_links)} of ${formatCount(links)}`;
  const share = short_links < links && links >= 100 ? ` (${formatShare(short_links / links)})` : "";
  return short_links === 1
    ? `${part} links${share} is a short link, and the files do not say where it leads.`
    : `${part} links${share} are short links, and the files do not say where they lead.`;
}

/** What the files leave unknown about the selected tweets' links; "" if nothing. */
export function describeLinkCoverage(coverage: LinkCoverage): string {
  const first = coverage.links === 0 ? "The files have no link for these tweets." : describeShortLinks(coverage);
  return joinSentences(first, describeTruncated(coverage));
}

/** A short answer, and what it rests on. */
export interface Verdict {
  answer: string;
  basis: string;
  /** False if the answer is only that there is none. */
  known: boolean;
}

function withoutYouTube(coverage: LinkCoverage): Verdict {
  const known = knownLinks(coverage);
  if (known === 0) return { answer: "Unknown", basis: describeLinkCoverage(coverage), known: false };
  const target = coverage.short_links > 0 ? " with a known target" : "";
  const basis =
    known === 1
      ? `The only link${target} does not lead to YouTube.`
      : `None of the ${formatCount(known)} links${target} leads to YouTube.`;
  return { answer: "None seen", basis, known: false };
}

/** Active or passive. `hasRetweets` is false for a dataset with no retweet at all, in which nobody could be passive. */
export function judgeSharing(rows: readonly SharingRow[], coverage: LinkCoverage, hasRetweets: boolean): Verdict {
  const tweets = sumOf(rows, (row) => row.tweets);
  if (tweets === 0) return withoutYouTube(coverage);
  const linking = `${plural(tweets, "tweet links", "tweets link")} to YouTube`;
  if (!hasRetweets)
    return {
      answer: "Unknown",
      basis: `${linking}, but the dataset has no retweets, so passive sharing could not show.`,
      known: false,
    };
  const retweets = rows.find(({ type }) => type === "retweet")?.tweets ?? 0;
  const basis =
    tweets === 1
      ? `${linking}, and it is ${retweets === 1 ? "a" : "not a"} retweet.`
      : `Retweets make up ${describeShare(retweets, tweets)} with a YouTube link.`;
  return tweets < MIN_LEADER_TWEETS
    ? { answer: "Too few to tell", basis, known: false }
    : { answer: humanise(verdictOf(rows)!), basis, known: true };
}
