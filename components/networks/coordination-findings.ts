// When matching times are worth a look, and when they are what any audience does.
import type { NamedPair } from "@/lib/analyses/networks/coordination";
import type { SHARED_ITEMS } from "@/lib/analyses/networks/posts";
import { formatShare, plural } from "../view/format";

export type SharedItem = (typeof SHARED_ITEMS)[number];

interface Wording {
  /** In the list of kinds. */
  name: string;
  title: string;
  /** What two accounts did. */
  action: string;
  /** What one account's items are called. */
  items: string;
  /** A pair stands out from this many shared items on. Followers of one account often retweet it at the same time. */
  minShared: number;
}

export const ITEMS: Record<SharedItem, Wording> = {
  retweet: {
    name: "Retweet",
    title: "Same retweets",
    action: "retweeted the same tweet",
    items: "retweets",
    minShared: 5,
  },
  link: { name: "Link", title: "Same links", action: "posted the same link", items: "links", minShared: 3 },
  text: { name: "Text", title: "Same texts", action: "posted the same text", items: "texts", minShared: 2 },
  "similar-text": {
    name: "Similar text",
    title: "Similar texts",
    action: "posted a similar text",
    items: "texts",
    minShared: 2,
  },
  reply: {
    name: "Tweet replied to",
    title: "Replies to the same tweets",
    action: "replied to the same tweet",
    items: "replies",
    minShared: 5,
  },
};

/** Two busy accounts match now and then by chance, so the matches must be this part of the less active one's items. */
const MIN_OVERLAP = 0.1;

export const formatWindow = (seconds: number): string =>
  seconds >= 120 && seconds % 60 === 0 ? plural(seconds / 60, "minute") : plural(seconds, "second");

type Counts = Pick<NamedPair, "shared" | "overlap">;

export const standsOut = ({ shared, overlap }: Counts, by: SharedItem): boolean =>
  shared >= ITEMS[by].minShared && overlap >= MIN_OVERLAP;

export function describePairs(pairs: readonly Counts[], by: SharedItem, minShared: number): string {
  const count = pairs.filter((pair) => standsOut(pair, by)).length;
  const times = minShared === 1 ? "at least once" : `${minShared} or more times`;
  const found = `${plural(pairs.length, "pair")} of accounts ${ITEMS[by].action} ${times}.`;
  if (count === 0) return `${found} None stands out: accounts that follow the same sources do this too.`;
  return `${found} ${count < pairs.length ? plural(count, "of them stands", "of them stand") : count === 1 ? "It stands" : "All stand"} out.`;
}

export function explainPairs(by: SharedItem): string {
  const { items, minShared } = ITEMS[by];
  return `Overlap is the part of the less active account’s ${items} that match. A pair stands out with ${minShared} matches and an overlap of ${formatShare(MIN_OVERLAP)}.`;
}
