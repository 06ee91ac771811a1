// The activities of an ActivityPub outbox, which is what Mastodon and its relatives export.
import { setMedia } from "../../../tweet/details";
import { domainOf } from "../../../tweet/links";
import { type Author, type Tweet, blankTweet } from "../../../tweet/tweet";
import { DIRECT_MESSAGE, accountAt, handleOn, quotedAddress, readBio, readContent } from "./posts";
import { type JsonFormat, NO_OBJECT, count, object, objects, pluck, standardKeys, text, time } from "../json-format";
import { type JsonObject, isObject } from "../../rows/nested";

const POST_TYPES = new Set<unknown>(["Note", "Question", "Article", "Page"]);
const OPEN_AUDIENCE = /(?:^|[#:])Public$|\/followers\/?$/;

/** A property may hold an address, an object with that address as its id, or a list of either. */
const addressesOf = (value: unknown): string[] => pluck([value].flat(), "id", "href") ?? [];
const addressOf = (value: unknown): string | null => addressesOf(value)[0] ?? null;

/** A message is direct if it is addressed neither to the public nor to the author's followers. */
function isDirect({ to, cc }: JsonObject): boolean {
  return (to ?? cc) !== undefined && ![to, cc].flatMap(addressesOf).some((address) => OPEN_AUDIENCE.test(address));
}

/** The account at an address, or of the post at that address, as `name@server`. */
function accountOf(address: string | null, actor: JsonObject): string | null {
  const own = text(actor.id);
  const isOwn = own !== null && (address === own || address?.startsWith(`${own}/`));
  const name = text(actor.preferredUsername);
  return isOwn && name ? `${name}@${domainOf(own)}` : accountAt(address);
}

function readAuthor(address: string | null, actor: JsonObject, author: Author): void {
  const account = accountOf(address, actor);
  author.id = account?.toLowerCase() ?? address;
  author.handle = account?.slice(0, account.lastIndexOf("@")) ?? null;
  if (actor.id !== address) return;
  author.name = text(actor.name);
  author.description = readBio(actor.summary);
  author.created = time(actor.published);
}

function readPost(post: JsonObject, tweet: Tweet): void {
  const tagged = (type: string): string[] =>
    objects([post.tag].flat()).flatMap((tag) => (tag.type === type && text(tag.name)?.replace(/^[#@]/, "")) || []);
  const [language, content] = Object.entries(object(post.contentMap))[0] ?? [];
  // An attachment of the type Link is the preview of a link in the text.
  const media = objects([post.attachment].flat()).filter(({ type }) => type !== "Link");
  const kinds = media.map(({ mediaType, type }) => (text(mediaType) ?? text(type) ?? "").split("/")[0]!);
  readContent(post.content ?? content, post.summary, tweet);
  tweet.language = language ?? null;
  tweet.hashtags = tagged("Hashtag");
  tweet.mentions = tagged("Mention").map((handle) => ({ handle, name: null }));
  tweet.has_media = media.length > 0;
  // In an export, a picture's address is a path inside the zip.
  setMedia(
    tweet,
    pluck(media, "url")!.filter((url) => url.startsWith("http")),
    kinds,
  );
}

function readCreate(post: JsonObject, actor: JsonObject, tweet: Tweet): string | null {
  const quote = post.quote ?? post.quoteUri ?? post.quoteUrl ?? post._misskey_quote;
  const answered = addressOf(post.inReplyTo);
  readPost(post, tweet);
  tweet.id = text(post.id);
  tweet.url = addressOf(post.url);
  tweet.likes = count(object(post.likes).totalItems);
  tweet.retweets = count(object(post.shares).totalItems);
  tweet.isRetweet = false;
  tweet.isQuote = Boolean(quote);
  tweet.isReply = answered !== null;
  const target = (tweet.target_id = tweet.isQuote ? addressOf(quote) : answered);
  const mentions = objects([post.tag].flat()).filter(({ type }) => type === "Mention");
  const nameOf = (mention?: JsonObject): string | null => text(mention?.name)?.replace(/^@/, "") ?? null;
  return (
    nameOf(mentions.find(({ href }) => text(href) && target?.startsWith(`${href}/`))) ??
    accountOf(target, actor) ??
    (tweet.isQuote ? accountAt(quotedAddress(post.content)) : nameOf(mentions[0]))
  );
}

/** A boost usually has only the address of its original, so the tweet has no text. */
function readAnnounce(activity: JsonObject, actor: JsonObject, tweet: Tweet): string | null {
  if (isObject(activity.object) && !isDirect(activity.object)) readPost(activity.object, tweet);
  tweet.id = text(activity.id);
  tweet.isRetweet = true;
  tweet.truncated = tweet.isQuote = tweet.isReply = false;
  tweet.target_id = addressOf(activity.object);
  // The original's author gets a copy.
  const copied = addressesOf(activity.cc).find((address) => !OPEN_AUDIENCE.test(address)) ?? null;
  return accountOf(tweet.target_id, actor) ?? accountOf(copied, actor) ?? copied;
}

const isBarePost = (record: JsonObject): boolean =>
  POST_TYPES.has(record.type) && addressOf(record.attributedTo) !== null;

export const activityPub: JsonFormat = {
  name: "ActivityPub",
  standardKeys: standardKeys(`@context id type actor published to cc bto bcc audience object signature directMessage
    context context_id summary inReplyTo url attributedTo sensitive atomUri inReplyToAtomUri conversation content
    contentMap source updated attachment tag replies likes shares oneOf anyOf endTime closed votersCount quote quoteUri
    quoteUrl _misskey_quote _misskey_content quoteAuthorization interactionPolicy`),
  matches: (record) =>
    typeof record.type === "string" &&
    (isBarePost(record) || (record.object !== undefined && Boolean(addressOf(record.actor)?.startsWith("http")))),
  read(activity, context) {
    const post = isBarePost(activity) ? activity : object(activity.object);
    const isBoost = activity.type === "Announce";
    const isNew = post === activity || (activity.type === "Create" && POST_TYPES.has(post.type));
    if (!isBoost && !isNew) return "an activity that is not a new post or boost";
    if (isDirect(activity) || (isNew && isDirect(post))) return DIRECT_MESSAGE;

    const tweet = blankTweet();
    const given = activity.actor ?? post.attributedTo;
    const actor = isObject(given) ? given : (context?.linked?.actor ?? NO_OBJECT);
    const address = addressOf(given);
    const toward = isBoost ? readAnnounce(activity, actor, tweet) : readCreate(post, actor, tweet);
    tweet.toward = handleOn(domainOf(address ?? ""), toward);
    tweet.time = (isBoost ? null : time(post.published)) ?? time(activity.published);
    readAuthor(address, actor, tweet.author);
    return tweet;
  },
};
