import type { Post } from "./model";
import type { Random } from "../ml/random";
import { HOUR } from "./story";

/** What one community has seen of one thread. A post appears once for each chance it has of being noticed. */
export type Feed = Post[];

const ATTENTION_SPAN = 45;
const SHELF_LIFE = 48 * HOUR;

/** Adds a post to the feed a heavy-tailed number of times, more if its author has many followers. */
export function publish(feed: Feed, post: Post, random: Random): void {
  const reach = Math.log10(10 + post.author.followers) / 3;
  const places = Math.min(300, Math.round(reach * reach * random.pareto(1.1)));
  for (let place = 0; place < places; place++) feed.push(post);
}

/** A retweet puts a post back on top, now and then more than once, which is how a few go viral. */
export function boost(feed: Feed, post: Post, random: Random): void {
  do feed.push(post);
  while (random.chance(0.4));
}

/** Mostly finds something near the top, and nothing too new to have been read or too old to matter. */
export function browse(feed: Feed, time: number, random: Random): Post | undefined {
  if (feed.length === 0) return undefined;
  const post = feed[feed.length - 1 - (Math.floor(random.exponential(ATTENTION_SPAN)) % feed.length)]!;
  const age = time - post.time;
  return age > 5_000 && age < SHELF_LIFE ? post : undefined;
}
