import { integers } from "../../dataset/buffers/columns";

interface Occurring {
  phrase: string;
  length: number;
  tweets: Int32Array;
}

/** Two phrases overlap if they share this much of the tweets of each. */
const MIN_SHARED = 0.8;

/**
 * Keeps one of each set of phrases that occur in nearly the same tweets, such as the fragments of a viral text. Going
 * down the ranking, a phrase joins the first earlier leader that it overlaps, or else becomes a leader. The longest
 * phrase of a set that contains its leader stands for it.
 */
export function mergeOverlaps<P extends Occurring>(ranked: readonly P[], tweetCount: number): P[] {
  const leaders: P[] = [];
  const shown: P[] = [];
  // The leaders of each tweet are a linked list.
  const first = new Int32Array(tweetCount).fill(-1);
  const next = integers();
  const leaderAt = integers();
  const shared = new Int32Array(ranked.length);
  for (const candidate of ranked) {
    const { tweets } = candidate;
    const met: number[] = [];
    for (const tweet of tweets)
      for (let link = first[tweet]!; link >= 0; link = next.values[link]!)
        if (shared[leaderAt.values[link]!]!++ === 0) met.push(leaderAt.values[link]!);
    const [own] = met
      .filter((leader) => shared[leader]! >= MIN_SHARED * Math.max(tweets.length, leaders[leader]!.tweets.length))
      .sort((a, b) => a - b);
    for (const leader of met) shared[leader] = 0;

    if (own !== undefined) {
      if (candidate.length > shown[own]!.length && candidate.phrase.includes(leaders[own]!.phrase))
        shown[own] = candidate;
      continue;
    }
    for (const tweet of tweets) {
      next.push(first[tweet]!);
      first[tweet] = leaderAt.length;
      leaderAt.push(leaders.length);
    }
    leaders.push(candidate);
    shown.push(candidate);
  }
  return shown;
}
