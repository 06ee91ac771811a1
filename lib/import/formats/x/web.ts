// Posts as X's web app gets them from its GraphQL API, bare or as browser extensions wrap them.
import { readStatusUrl } from "../../../tweet/ids";
import type { Tweet } from "../../../tweet/tweet";
import { hasText, readStatus } from "../api-v1";
import { type JsonFormat, NO_OBJECT, id, object, standardKeys, text } from "../json-format";
import { mastodon } from "../fediverse/mastodon";
import { type JsonObject, isObject } from "../../rows/nested";

/** A post with limited visibility is wrapped once more, as `TweetWithVisibilityResults`. */
const unwrapped = (result: unknown): JsonObject => object(object(result).tweet ?? result);
const resultOf = (holder: unknown): JsonObject => unwrapped(object(holder).result);

/** Users, cards and tombstones have a `rest_id` or a `legacy` too, but no text. */
function isPost(post: JsonObject): boolean {
  const legacy = object(post.legacy);
  return (post.rest_id ?? legacy.id_str) !== undefined && (hasText(legacy) || hasText(object(post.details)));
}

/** X has been moving a user's fields out of `legacy`, a few at a time, into objects of their own. */
function userOf(post: JsonObject): JsonObject {
  const { user_results: results, user_result: result } = object(post.core);
  const user = object(object(results ?? result).result);
  // Captures of the older search have the user beside the post.
  const legacy = object(user.legacy ?? post.user);
  const relationships = object(user.relationship_counts);
  const core = object(user.core);
  return {
    screen_name: core.screen_name ?? legacy.screen_name,
    name: core.name ?? legacy.name,
    created_at: core.created_at ?? legacy.created_at,
    id_str: user.rest_id ?? legacy.id_str ?? object(post.legacy).user_id_str,
    description: legacy.description ?? object(user.profile_bio).description,
    location: legacy.location ?? object(user.location).location,
    verified: legacy.verified ?? object(user.verification).verified,
    followers_count: legacy.followers_count ?? relationships.followers,
    friends_count: legacy.friends_count ?? relationships.following,
    statuses_count: legacy.statuses_count ?? object(user.tweet_counts).tweets,
  };
}

/** Since late 2026 the same is happening to a post's fields. This puts them back. */
function legacyOf(post: JsonObject): JsonObject {
  const legacy = object(post.legacy);
  if (hasText(legacy)) return legacy;
  const details = object(post.details);
  const { hashtag_entities: hashtags } = details;
  return {
    ...legacy,
    ...details,
    ...object(post.counts),
    entities: { hashtags, user_mentions: post.mention_entities, urls: post.url_entities, media: post.media_entities2 },
  };
}

/** A post in the shape of API v1.1, which its `legacy` part still has. */
function asStatus(post: JsonObject, depth: number): JsonObject | undefined {
  if (!isPost(post) || depth > 2) return undefined;
  const legacy = legacyOf(post);
  const note = resultOf(object(post.note_tweet).note_tweet_results);
  const retweeted =
    legacy.retweeted_status_result ??
    legacy.retweeted_status_results ??
    post.retweeted_status_result ??
    post.retweeted_status_results;
  const quoted = post.quoted_status_result ?? post.quoted_tweet_results;
  const answered = resultOf(post.reply_to_user_results);
  // The keys are listed because spreading `legacy`, whose keys vary, is several times slower.
  return {
    full_text: legacy.full_text ?? legacy.text,
    truncated: legacy.truncated,
    created_at: legacy.created_at,
    lang: legacy.lang,
    place: legacy.place,
    coordinates: legacy.coordinates,
    conversation_id_str: legacy.conversation_id_str,
    favorite_count: legacy.favorite_count,
    retweet_count: legacy.retweet_count,
    reply_count: legacy.reply_count,
    quote_count: legacy.quote_count,
    bookmark_count: legacy.bookmark_count,
    extended_entities: legacy.extended_entities,
    retweeted_status_id_str: legacy.retweeted_status_id_str,
    quoted_status_permalink: legacy.quoted_status_permalink,
    id_str: post.rest_id ?? legacy.id_str,
    timestamp_ms: legacy.created_at_ms,
    source: post.source ?? legacy.source,
    user: userOf(post),
    ext_views: post.views ?? post.view_count_info ?? legacy.ext_views,
    edit_control: post.edit_control,
    entities: withLinkList(legacy.entities),
    extended_tweet: text(note.text) ? longPostOf(note, legacy) : undefined,
    is_retweet: isObject(retweeted) || legacy.retweeted_status_id_str !== undefined,
    retweeted_status: asStatus(resultOf(retweeted), depth + 1),
    quoted_status: asStatus(resultOf(quoted), depth + 1),
    quoted_status_id_str: legacy.quoted_status_id_str ?? object(quoted).rest_id,
    is_quote_status: legacy.is_quote_status ?? resultOf(quoted) !== NO_OBJECT,
    in_reply_to_status_id_str: legacy.in_reply_to_status_id_str ?? object(post.reply_to_results).rest_id,
    in_reply_to_screen_name: legacy.in_reply_to_screen_name ?? object(answered.core ?? answered.legacy).screen_name,
  };
}

/** X leaves out empty lists. Without one for links, the address of a photo in the text would count as a link. */
export function withLinkList(entities: unknown): unknown {
  return isObject(entities) && !entities.urls ? { ...entities, urls: [] } : entities;
}

function longPostOf(note: JsonObject, legacy: JsonObject): JsonObject {
  const extended_entities = { media: object(legacy.extended_entities ?? legacy.entities).media };
  return { full_text: note.text, entities: withLinkList(note.entity_set), extended_entities };
}

/** Reads a status of the web app. If its original or quoted post is gone, the status still says which that was. */
export function readWebStatus(status: JsonObject, promoted: boolean): Tweet {
  const tweet = readStatus(status);
  tweet.promoted = promoted;
  if (tweet.isRetweet) tweet.target_id ??= id(status.retweeted_status_id_str);
  else if (tweet.isQuote)
    tweet.toward ??= readStatusUrl(text(object(status.quoted_status_permalink).expanded) ?? "")?.handle ?? null;
  return tweet;
}

function readPost(post: JsonObject, promoted = Boolean(post.promoted)): Tweet | string {
  const status = asStatus(post, 0);
  return status ? readWebStatus(status, promoted) : "a tweet that was unavailable";
}

const POST_KEYS = `id __typename rest_id core legacy details counts user type views view_count_info source note_tweet
  card article promoted quoted_status_result quoted_tweet_results retweeted_status_result retweeted_status_results
  quotedRefResult reply_to_results reply_to_user_results mention_entities url_entities media_entities2
  cashtag_attachments unmention_data unmention_info edit_control edit_perspective previous_counts is_translatable
  has_birdwatch_notes birdwatch_pivot quick_promote_eligibility grok_analysis_button grok_annotations
  grok_share_attachment grok_translated_post_with_availability post_image_description post_video_description
  community_results community_relationship author_community_relationship content_disclosure voiceInfo
  superFollowsReplyUserResult trusted_friends_info_result exclusive_tweet_info __import_meta`;

/** An item of a timeline is read as a whole only if it is an advert, which the post inside does not say. */
const isAdvert = (item: JsonObject): boolean =>
  isObject(item.promotedMetadata ?? item.promoted_metadata) && isPost(resultOf(item.tweet_results));

export const xWeb: JsonFormat = {
  name: "X web app JSON",
  standardKeys: standardKeys(`${POST_KEYS} tweet limitedActionResults tweetInterstitial mediaVisibilityResults
    softInterventionPivot tweetVisibilityNudge itemType tweet_results tweetDisplayType promotedMetadata
    promoted_metadata prerollMetadata socialContext highlights display_type`),
  matches: (record) => isPost(unwrapped(record)) || isAdvert(record),
  read: (record) => (isAdvert(record) ? readPost(resultOf(record.tweet_results), true) : readPost(unwrapped(record))),
};

export const zeeschuimer: JsonFormat = {
  name: "Zeeschuimer",
  standardKeys: standardKeys(`id nav_index item_id timestamp_collected last_updated source_platform source_platform_url
    source_url user_agent data`),
  matches: (record) => typeof record.source_platform === "string" && isObject(record.data),
  read({ source_platform: platform, data }, context) {
    if (platform === "twitter.com" || platform === "x.com") return readPost(unwrapped(data));
    // Truth Social and Gab are built on Mastodon.
    return mastodon.matches(object(data)) ? mastodon.read(object(data), context) : "a post from another platform";
  },
};

/** With "include all metadata", the extension adds the whole post to its own summary of it. */
export const webExporter: JsonFormat = {
  name: "twitter-web-exporter",
  standardKeys: standardKeys(`id created_at full_text media screen_name name profile_image_url user_id in_reply_to
    retweeted_status quoted_status media_tags favorite_count retweet_count bookmark_count quote_count reply_count
    views_count favorited retweeted bookmarked url metadata`),
  matches: (record) => isPost(unwrapped(record.metadata)),
  read(record) {
    const tweet = readPost(unwrapped(record.metadata));
    if (typeof tweet !== "string") tweet.url = text(record.url);
    return tweet;
  },
};
