// Gathers what stands out, from the analyses that other pages show in full.
import { summary } from "@/lib/analyses/activity/summary";
import { timeline } from "@/lib/analyses/activity/timeline";
import { copies } from "@/lib/analyses/copies/copies";
import { topTweets } from "@/lib/analyses/engagement/top-tweets";
import { topHashtags } from "@/lib/analyses/terms/top-hashtags";
import { tone } from "@/lib/analyses/tone/tone";
import { topAuthors } from "@/lib/analyses/users/top-authors";
import { useMainAuthor } from "../card/use-main-author";
import { useRanking } from "../card/use-ranking";
import { soughtParams } from "../copies/sought";
import { useProfileHref } from "../profile/profile-link";
import { usePeaks } from "../topics/peak-notes";
import { refOf } from "../tweets/open-tweet";
import { useDataset } from "../view/dataset-context";
import { type UrlChange, applyChange } from "../view/url-change";
import { useHref } from "../view/url-state";
import { useAnalysis } from "../view/use-analysis";
import { useComputation } from "../view/use-computation";
import {
  describeDominantAccount,
  describeLongestBreak,
  describeMostRetweeted,
  describePeak,
  findBusiestYear,
  findCopiedText,
  findHashtagPusher,
} from "./highlights";
import { describeSentimentShift } from "./sentiment-shift";

export interface Highlight {
  kind:
    | "Peak"
    | "Dominant account"
    | "One account’s hashtags"
    | "Copied text"
    | "Much retweeted"
    | "Shift in sentiment"
    | "Busiest year"
    | "Break";
  sentence: string;
  /** The link to the evidence. */
  action: string;
  href: string;
}

/** What one kind of check found, and what it looked for, such as "dominant account". */
interface Check {
  sought: string | false;
  found: (Highlight | null | undefined | false | "")[];
  busy: boolean;
  error: string | undefined;
}

function withParams(href: string, change: UrlChange): string {
  const [route, query] = href.split("?");
  return `${route}?${applyChange(new URLSearchParams(query), change)}`;
}

const MAX_PEAKS = 2;

/** The highest peak, and then those that have a subject. */
function usePeakCheck(ready: boolean): Check {
  const href = useHref();
  const { peaks, busy } = usePeaks(undefined, ready);
  const found = peaks
    .filter(({ terms }, at) => at === 0 || terms.length > 0)
    .slice(0, MAX_PEAKS)
    .map((peak): Highlight => {
      const evidence = href("/tweets", peak.filter);
      return { kind: "Peak", sentence: describePeak(peak), action: "Read these tweets", href: evidence };
    });
  return { sought: ready && "peak", found, busy, error: undefined };
}

function useAccountCheck(ready: boolean): Check {
  const profileHref = useProfileHref();
  const totals = useAnalysis(summary);
  const authors = useAnalysis(topAuthors, { top: 2, plain: true }, { ready });
  // The Overview's own ranking, so it is counted once.
  const hashtags = useRanking(topHashtags, { id: "hashtag-leaders", defaults: { top: 10 }, ready });
  const mainAuthor = useMainAuthor(undefined, ready);
  const busy = ready && (totals.busy || authors.busy || hashtags.busy || mainAuthor === undefined);
  const error = ready ? (authors.error ?? hashtags.error)?.message : undefined;
  if (!ready || busy || !totals.answer || !authors.answer)
    return { sought: false, found: [], busy: busy && !error, error };
  const linked = (kind: Highlight["kind"], author: string, sentence: string): Highlight => {
    return { kind, sentence, action: "Open the profile", href: profileHref(author) };
  };
  const dominant = describeDominantAccount(authors.answer.rows, totals.answer.rows[0]!);
  const pusher = findHashtagPusher(hashtags.answer?.rows ?? [], mainAuthor ?? null);
  const found = [
    dominant && linked("Dominant account", authors.answer.rows[0]!.author, dominant),
    pusher && linked("One account’s hashtags", pusher.author, pusher.sentence),
  ];
  return { sought: "dominant account", found, busy, error };
}

function useCopyCheck(ready: boolean): Check {
  const href = useHref();
  const { done, busy, error } = useComputation(copies, { top: 1 }, ready);
  const copied = ready && !busy && done && findCopiedText(done.output.groups);
  const highlight: Highlight | false | null | undefined = copied && {
    kind: "Copied text",
    sentence: copied.sentence,
    action: "Trace the copies",
    href: withParams(href("/copies"), soughtParams(refOf(copied.group))),
  };
  return { sought: ready && "widely copied text", found: [highlight], busy, error };
}

function useRetweetCheck(ready: boolean): Check {
  const href = useHref();
  const totals = useAnalysis(summary).answer?.rows[0];
  const wanted = ready && Boolean(totals?.retweets);
  const { answer, busy, error } = useAnalysis(topTweets, { by: "retweets-here", top: 1 }, { ready: wanted });
  const original = wanted && !busy ? answer?.rows[0] : undefined;
  const sentence = describeMostRetweeted(original, totals?.tweets ?? 0);
  const evidence = withParams(href(), { "tweet-key": original?.tweet_key ?? original?.retweet_key });
  return {
    sought: false,
    found: [sentence !== null && { kind: "Much retweeted", sentence, action: "Open the tweet", href: evidence }],
    busy: wanted && busy,
    error: wanted ? error?.message : undefined,
  };
}

function useSentimentCheck(ready: boolean): Check {
  const href = useHref();
  const { answer, busy, error } = useAnalysis(tone, { task: "sentiment", by: "time" }, { ready });
  const sentence = ready && !busy && answer ? describeSentimentShift(answer.rows) : null;
  return {
    sought: ready && "shift in sentiment",
    found: [
      sentence !== null && {
        kind: "Shift in sentiment",
        sentence,
        action: "See it over time",
        href: href("/sentiment"),
      },
    ],
    busy: ready && busy,
    error: ready ? error?.message : undefined,
  };
}

function useHistoryCheck(ready: boolean): Check {
  const href = useHref();
  const { answer, busy, error } = useAnalysis(timeline, { unit: "month" }, { ready });
  const rows = ready && !busy && answer ? answer.rows : [];
  const months = rows.flatMap(({ period, tweets }) => (period === null ? [] : [{ period, tweets }]));
  const busiest = findBusiestYear(months);
  const longestBreak = describeLongestBreak(months);
  const found: Check["found"] = [
    busiest && {
      kind: "Busiest year",
      sentence: busiest.sentence,
      action: "Read that year",
      href: href("/tweets", { from: `${busiest.year}-01`, to: `${busiest.year}-12` }),
    },
    longestBreak !== null && {
      kind: "Break",
      sentence: longestBreak,
      action: "See the activity",
      href: href("/activity"),
    },
  ];
  return { sought: false, found, busy: ready && busy, error: ready ? error?.message : undefined };
}

export interface Highlights {
  found: Highlight[];
  /** What was looked for, for saying that nothing was found. */
  sought: string[];
  busy: boolean;
  errors: string[];
}

/** With `thorough`, the checks that read every text or label run too, after the quick ones. */
export function useHighlights(personal: boolean, thorough: boolean): Highlights {
  const { fields, labellings } = useDataset().facts;
  const hasTimes = fields.includes("time");
  const counted = !useAnalysis(summary).busy;
  const quick = [
    usePeakCheck(hasTimes && counted),
    useAccountCheck(!personal && fields.includes("author")),
    useHistoryCheck(personal && hasTimes),
  ];
  const ready = thorough && counted && !quick.some(({ busy }) => busy);
  const checks = [
    ...quick,
    useCopyCheck(ready && !personal),
    useRetweetCheck(ready && !personal),
    useSentimentCheck(ready && hasTimes && labellings.some(({ task }) => task === "sentiment")),
  ];
  return {
    found: checks.flatMap(({ found }) => found.flatMap((one) => (one ? [one] : []))),
    sought: checks.flatMap(({ sought }) => sought || []),
    busy: !counted || checks.some(({ busy }) => busy),
    errors: [...new Set(checks.flatMap(({ error }) => error ?? []))],
  };
}
