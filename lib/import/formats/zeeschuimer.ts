import { readStatus } from "./api-v1";
import { type JsonFormat, NO_OBJECT, object } from "./json-format";
import { type JsonObject, isObject } from "./nested";

/** Tweets with limited visibility are wrapped once more. */
const unwrapped = (result: unknown): JsonObject => object(object(result).tweet ?? result);

function userOf(post: JsonObject): JsonObject {
  const user = object(object(object(post.core).user_results).result);
  const legacy = object(user.legacy);
  // In newer captures, names have moved from `legacy` to `core`, and some other fields to objects of their own.
  return {
    ...legacy,
    ...object(user.core),
    id_str: user.rest_id ?? object(post.legacy).user_id_str,
    description: legacy.description ?? object(user.profile_bio).description,
    location: legacy.location ?? object(user.location).location,
    verified: legacy.verified ?? object(user.verification).verified,
  };
}

/** A tweet of X's web app, in the shape of API v1.1 that its `legacy` part still has. */
function asStatus(post: JsonObject, depth: number): JsonObject | undefined {
  if (!isObject(post.legacy) || depth > 2) return undefined;
  const { legacy } = post;
  const note = object(object(object(post.note_tweet).note_tweet_results).result);
  const inner = (holder: unknown): JsonObject | undefined => asStatus(unwrapped(object(holder).result), depth + 1);
  return {
    ...legacy,
    id_str: post.rest_id ?? legacy.id_str,
    source: post.source ?? legacy.source,
    user: userOf(post),
    extended_tweet: note === NO_OBJECT ? undefined : { full_text: note.text, entities: note.entity_set },
    retweeted_status: inner(legacy.retweeted_status_result ?? post.retweeted_status_result),
    quoted_status: inner(post.quoted_status_result),
  };
}

export const zeeschuimer: JsonFormat = {
  name: "Zeeschuimer",
  matches: (record) =>
    (typeof record.source_platform === "string" && isObject(record.data)) ||
    (isObject(record.legacy) && "rest_id" in record),
  read(record) {
    const platform = record.source_platform ?? "x.com";
    if (platform !== "twitter.com" && platform !== "x.com") return "a post from another platform";
    const post = unwrapped(record.data ?? record);
    const status = asStatus(post, 0);
    if (!status) return "a tweet that was unavailable";
    const tweet = readStatus(status);
    tweet.promoted = Boolean(post.promoted);
    return tweet;
  },
};
