import type { Content, Post } from "./model";
import type { Random } from "../ml/random";
import { CATEGORIES } from "./story";
import { twitterDate } from "./twitter-json";

const UNLABELLED = 0.02;
const MISLABELLED = 0.05;

/** Imitates a classifier's output: sometimes wrong, less sure when it is, and the same for a retweet as its original. */
export function toLabelRows(posts: Post[], ids: Map<Post, string>, random: Random): string[] {
  const verdicts = new Map<Content, string>();
  const rows = ["TweetID\tDate\tAIDRLabel\tAIDRConfidence"];
  for (const post of posts) {
    let verdict = verdicts.get(post.content);
    if (!verdict) {
      verdict = random.chance(MISLABELLED)
        ? `${random.pick(CATEGORIES)}\t0.${random.int(35, 70)}`
        : `${post.content.category}\t0.${99 - Math.floor(45 * random.next() ** 2)}`;
      verdicts.set(post.content, verdict);
    }
    if (!random.chance(UNLABELLED)) rows.push(`${ids.get(post)}\t${twitterDate(post.time)}\t${verdict}`);
  }
  return rows;
}
