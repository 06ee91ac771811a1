import { readStatus } from "./api-v1";
import { type JsonFormat, NO_OBJECT, object, standardKeys } from "./json-format";
import { type JsonObject, isObject } from "../rows/nested";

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
    ext_views: post.views,
    extended_tweet: note === NO_OBJECT ? undefined : { full_text: note.text, entities: note.entity_set },
    retweeted_status: inner(legacy.retweeted_status_result ?? post.retweeted_status_result),
    quoted_status: inner(post.quoted_status_result),
  };
}

export const zeeschuimer: JsonFormat = {
  name: "Zeeschuimer",
  standardKeys: standardKeys(`id nav_index item_id timestamp_collected last_updated source_platform source_platform_url
    source_url user_agent data __import_meta __typename rest_id core legacy views source note_tweet card article promoted
    quoted_status_result retweeted_status_result quotedRefResult unmention_data unmention_info edit_control
    edit_perspective previous_counts is_translatable has_birdwatch_notes birdwatch_pivot quick_promote_eligibility
    grok_analysis_button grok_annotations grok_translated_post_with_availability post_image_description
    post_video_description community_results author_community_relationship`),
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
