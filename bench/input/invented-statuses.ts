import type { JsonObject } from "../../lib/import/rows/nested";
import { type Random, createRandom } from "../../lib/ml/random";
import { twitterDate } from "../../lib/sample/twitter-json";
import { accountOf, handleOf, inventedVoice, rankOf, timeAt, wordOf } from "./invented";

const all = (names: string, value: () => unknown): JsonObject =>
  Object.fromEntries(names.split(" ").map((name) => [name, value()]));

const address = (random: Random): string => `https://pictures.example/${random.token(30)}/${random.token(24)}.jpg`;

function userOf(random: Random): JsonObject {
  const account = accountOf(random);
  const own = createRandom(account);
  return {
    id: 0,
    id_str: String(1000 + account * 7),
    name: `${wordOf(account % 5000)} ${wordOf(account)}`,
    screen_name: handleOf(account),
    location: wordOf(account % 300),
    description: inventedVoice(own, 0).text,
    verified: account % 50 === 0,
    created_at: twitterDate(timeAt(-own.next() * 40)),
    ...all("followers_count friends_count listed_count favourites_count statuses_count", () => rankOf(own, 200, 1)),
    ...all("url utc_offset time_zone lang following follow_request_sent notifications", () => null),
    ...all("protected geo_enabled contributors_enabled is_translator default_profile_image", () => false),
    ...all("profile_background_tile profile_use_background_image default_profile", () => own.chance(0.5)),
    ...all("profile_background_color profile_link_color profile_text_color", () => own.token(6)),
    ...all("profile_sidebar_border_color profile_sidebar_fill_color translator_type", () => own.token(6)),
    ...all("profile_background_image_url profile_background_image_url_https profile_banner_url", () => address(own)),
    ...all("profile_image_url profile_image_url_https", () => address(own)),
  };
}

function mediaOf(random: Random): JsonObject {
  const sizes = all("thumb small medium large", () => ({ w: random.int(150, 2048), h: 680, resize: "fit" }));
  const links = all("media_url media_url_https url display_url expanded_url", () => address(random));
  return { id: 0, id_str: String(random.int(1, 2 ** 31)), indices: [90, 113], type: "photo", ...links, sizes };
}

function statusOf(random: Random, original?: JsonObject): JsonObject {
  const { text: own, language } = inventedVoice(random, 0);
  const text = original ? `RT @${(original.user as JsonObject).screen_name}: ${original.text}` : own;
  const found = (pattern: RegExp, entity: (match: string) => JsonObject): JsonObject[] =>
    [...text.matchAll(pattern)].map(({ 0: match, index }) => ({
      ...entity(match),
      indices: [index, index + match.length],
    }));
  const media = random.chance(0.4) ? { media: [mediaOf(random)] } : undefined;
  return {
    created_at: twitterDate(timeAt(0)),
    id: 0,
    id_str: String(random.int(1, 2 ** 31) * 1000),
    text,
    source: `<a href="https://apps.example/download" rel="nofollow">App ${rankOf(random, 2, 1)}</a>`,
    ...all("truncated is_quote_status favorited retweeted possibly_sensitive", () => false),
    ...all("in_reply_to_status_id in_reply_to_status_id_str in_reply_to_user_id in_reply_to_user_id_str", () => null),
    ...all("in_reply_to_screen_name geo coordinates place contributors", () => null),
    user: userOf(random),
    retweeted_status: original,
    ...all("quote_count reply_count retweet_count favorite_count", () => rankOf(random, 1, 0.9)),
    entities: {
      hashtags: found(/(?<=#)\w+/g, (tag) => ({ text: tag })),
      urls: found(/https:\S+/g, (url) => ({ url, expanded_url: url, display_url: url.slice(8) })),
      user_mentions: found(/(?<=@)\w+/g, (name) => ({ screen_name: name, name, id: 0, id_str: "1" })),
      symbols: [],
      ...media,
    },
    extended_entities: media,
    filter_level: "low",
    lang: original?.lang ?? language,
    timestamp_ms: "0",
  };
}

/** Invented objects with all the fields of API v1.1, about as large as real ones. Half are retweets. */
export function inventedStatuses(): JsonObject[] {
  const random = createRandom(1234);
  const originals = Array.from({ length: 20_000 }, () => statusOf(random));
  return originals.map((status) =>
    random.chance(0.5) ? status : statusOf(random, originals[rankOf(random, 2000, 0.7) % originals.length]),
  );
}
