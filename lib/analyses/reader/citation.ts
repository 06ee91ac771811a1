import type { TweetRow } from "./tweets-at";

type Cited = Pick<TweetRow, "id" | "time" | "author" | "name" | "text" | "type" | "toward" | "truncated" | "post_url">;

const CLOCK = new Intl.DateTimeFormat("en-GB", { dateStyle: "long", timeZone: "UTC" });

/** One line with a tweet's author, time, whole text and link. What the dataset does not state is left out. */
export function citationOf(tweet: Cited): string {
  const { id, time, author, name, toward, post_url: url } = tweet;
  const who = name && author && name !== author ? `${name} (${author})` : (author ?? name);
  const retweet = tweet.type === "retweet" && (toward ? `retweet of ${toward}` : "retweet");
  const when = time && `${CLOCK.format(new Date(time))}, ${time.slice(11, 16)} UTC`;
  const head = [who, retweet, when].filter(Boolean).join(", ");
  const text = `“${tweet.text.replace(/\s+/g, " ").trim()}”${tweet.truncated ? " [truncated]" : ""}`;
  return [head && `${head}:`, text, url ?? (id && `(id ${id})`)].filter(Boolean).join(" ");
}
