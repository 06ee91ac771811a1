// The link to a post on its own platform. X opens a post by its id alone, whatever handle the link names, so a link
// that is built from a row number would show a stranger's post. A link is built only from an id that proves its origin.
import { isDigits, timeInId } from "./ids";
import { clickableUrl } from "./links";
import { DAY } from "./zone";

/** A tweet row has all of these. */
export interface Post {
  id: string | null;
  /** An ISO time or milliseconds. Null for a post that is known only by its id, such as a missing original. */
  time: string | number | null;
  author: string | null;
  /** The link that its file states. */
  url?: string | null;
}

/** The part of a dataset's facts that tells whether it is the sample. */
export interface PostSource {
  receipt: { files: readonly { name: string }[] };
}

/** The sample's ids have the form of real ones. Its receipt names these files, also after an export of the dataset. */
export const SAMPLE_FILES = {
  tweets: "storm-tweets.jsonl",
  labels: "storm-labels.tsv",
  accounts: "storm-accounts.csv",
};

/** Allows for a date with no time of day in an unknown time zone. */
const MAX_TIME_DIFFERENCE = 2 * DAY;
/** Until November 2010 ids were sequential. Those before November 2008 are small enough to be row numbers. */
const SEQUENTIAL = { minId: 1e9, maxId: 3e10, from: Date.UTC(2008, 10, 9), to: Date.UTC(2010, 10, 6) };

const X_HANDLE = /^(?!\d+$)\w{1,15}$/;
const BLUESKY_POST = /^at:\/\/(did:[a-z]+:[\w.:%-]+|[a-z\d-]+(?:\.[a-z\d-]+)+)\/app\.bsky\.feed\.post\/([\w~:-]+)$/i;
/** A Mastodon boost's id is the address of an activity, which has no page. */
const ACTIVITY = /\/activity$|#/;

export function isSample({ receipt }: PostSource): boolean {
  return Object.values(SAMPLE_FILES).every((wanted) => receipt.files.some(({ name }) => name === wanted));
}

/** The numeric ids of Mastodon, Truth Social and TikTok also hold a time, but read as X's it is years off. */
function isXId(id: string, time: number | null, handle: string | null): boolean {
  const embedded = timeInId(id);
  if (embedded !== null) return time === null || Math.abs(embedded - time) <= MAX_TIME_DIFFERENCE;
  if (time === null || handle === null || !isDigits(id)) return false;
  const { minId, maxId, from, to } = SEQUENTIAL;
  return Number(id) >= minId && Number(id) <= maxId && time >= from && time <= to;
}

/** The stated link if it is clickable, else one for X, Bluesky or Mastodon, or null. `source` is the dataset's facts. */
export function postUrl({ id, time, author, url }: Post, source: PostSource): string | null {
  const stated = url ? clickableUrl(url) : null;
  if (stated) return stated;
  if (id === null || isSample(source)) return null;

  const bluesky = BLUESKY_POST.exec(id);
  if (bluesky) return `https://bsky.app/profile/${bluesky[1]}/post/${bluesky[2]}`;
  // A federated post's id is its address.
  if (clickableUrl(id)) return ACTIVITY.test(id) ? null : id;

  const handle = author !== null && X_HANDLE.test(author) ? author : null;
  // Without a time to check the id against, only an X handle shows the platform.
  if (time === null && handle === null) return null;
  const milliseconds = typeof time === "string" ? Date.parse(time) : time;
  return isXId(id, milliseconds, handle) ? `https://x.com/${handle ?? "i"}/status/${id}` : null;
}

/** The link to the post that `post` retweets or quotes, which is known only by its id and author. */
export function originalUrl(post: Post, id: string | null, author: string | null, source: PostSource): string | null {
  // A number is an id of X only if the post's own id is one.
  if (id !== null && isDigits(id) && post.id !== null && !postUrl({ ...post, url: null }, source)) return null;
  return postUrl({ id, time: null, author }, source);
}
