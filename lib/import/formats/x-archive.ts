// A personal archive holds direct messages, e-mail and IP addresses beside the tweets. None of that is ever parsed.
import { readInstant } from "../../tweet/times";
import { type Author, blankAuthor } from "../../tweet/tweet";

const ROOT = /^(|.*?\/)(?:data\/)?(?:js\/tweets\/\d{4}_\d\d|tweets?(?:-part\d+)?)\.js$/;
const WANTED =
  /^(?:data\/)?(?:js\/tweets\/.*|(?:tweets?|community-tweet|note-tweet)(?:-part\d+)?(?:[ _(][^/]*)?\.js|account\.js)$/;
const OTHER_PART = /\.(?:js|html)$|^(?:data\/)?README\.txt$|^(?:assets|css|img|js|lib)\/|_media\//;

const OUTBOX = /^(|.*\/)outbox\.json$/;
const BESIDE_OUTBOX = /^(?:likes\.json|bookmarks\.json|(?:avatar|header)\.\w+)$|(?:^|\/)media_attachments\//;

/** Drops the likes, bookmarks and pictures of a Mastodon export. */
function withoutMastodonExtras<T extends { name: string; chosen: boolean }>(files: readonly T[]): T[] {
  const roots = files.flatMap(({ name }) => OUTBOX.exec(name)?.[1] ?? []);
  const isExtra = (name: string): boolean =>
    roots.some((root) => name.startsWith(root) && BESIDE_OUTBOX.test(name.slice(root.length)));
  return files.filter(({ name, chosen }) => chosen || !isExtra(name));
}

/** Drops, by name and so unopened, whatever lies in an archive's folder or zip besides its tweets and its account. */
export function withoutPrivateParts<T extends { name: string; chosen: boolean }>(files: readonly T[]): T[] {
  const roots = [...new Set(files.flatMap(({ name }) => ROOT.exec(name)?.[1] ?? []))].sort(
    (a, b) => b.length - a.length,
  );
  const hasMonths = (root: string): boolean => files.some(({ name }) => name.startsWith(`${root}data/js/tweets/`));
  return withoutMastodonExtras(files).filter(({ name, chosen }) => {
    const root = chosen ? undefined : roots.find((one) => name.startsWith(one));
    if (root === undefined) return true;
    const path = name.slice(root.length);
    // An old archive has every tweet twice, and only the monthly files name the author.
    return path === "tweets.csv" ? !hasMonths(root) : WANTED.test(path) || !OTHER_PART.test(path);
  });
}

/** Which part of an archive a file is, from its first line; null if it is none. */
export function archivePart(head: string): "tweets" | "long posts" | "account" | "private" | null {
  if (head.startsWith("Grailbird.data.tweets_")) return "tweets";
  const name = /^window\.YTD\.(\w+)\.part\d+ *=/.exec(head)?.[1];
  if (name === undefined) return null;
  if (name === "note_tweet") return "long posts";
  return /^(?:tweets?|community_tweet)$/.test(name) ? "tweets" : name === "account" ? "account" : "private";
}

/** The archive's owner. Four values are picked out of account.js by name, and the rest is left unread. */
export function readAccount(text: string): Author {
  const value = (key: string): string | null => {
    const literal = new RegExp(`"${key}"\\s*:\\s*("(?:[^"\\\\\\n]|\\\\.)*")`).exec(text)?.[1];
    return literal ? (JSON.parse(literal) as string) : null;
  };
  const created = readInstant(value("createdAt") ?? "");
  return {
    ...blankAuthor(),
    id: value("accountId"),
    handle: value("username"),
    name: value("accountDisplayName"),
    created,
  };
}
