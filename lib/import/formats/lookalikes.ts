import type { JsonObject } from "../rows/nested";

/** What scrapers call each field, in lower case and without punctuation. */
const OTHER_NAMES = {
  id: /^(?:tweet|status|post|rest)id(?:str)?$/,
  time: /^(?:tweet|post)?(?:date|datetime|time|timestamp|created|createdat|posted|postedat|published|publishedat)$/,
  likes: /^(?:n|num)?(?:like|fav|favou?rite)s?(?:count)?$|^(?:public)?(?:metrics|stats|counts|engagement)$/,
  retweets: /^(?:n|num)?(?:retweet|repost|reblog|share)(?:s|s?count)$/,
  target: /^(?:(?:retweeted|quoted)(?:tweet|post)|inreplyto(?:id|tweetid)?|isreply|isquote)$/,
};

/**
 * Whether a record only resembles a format: it lacks a field under the format's name, and has it under another.
 * `stated` has the values that the format would read. Such a record is left to the general reader, which finds the field.
 */
export function renamesFields(
  record: JsonObject,
  standardKeys: ReadonlySet<string>,
  stated: Partial<Record<keyof typeof OTHER_NAMES, unknown>>,
): boolean {
  for (const key in record) {
    if (standardKeys.has(key)) continue;
    const name = key.toLowerCase().replace(/[^a-z]/g, "");
    for (const [field, value] of Object.entries(stated)) {
      if (value === undefined && OTHER_NAMES[field as keyof typeof OTHER_NAMES].test(name)) return true;
    }
  }
  return false;
}
