// Until 2023 the web app got its timelines as `globalObjects`: tables of tweets and users, and a list of what to show.
import { hasText } from "../api-v1";
import { type JsonFormat, object, standardKeys } from "../json-format";
import { readWebStatus, withLinkList } from "./web";
import { type JsonObject, isObject } from "../../rows/nested";

/** The entries of a timeline, by the id of their tweet. */
function findEntries(value: unknown, entries = new Map<unknown, JsonObject>()): Map<unknown, JsonObject> {
  if (typeof value !== "object" || value === null) return entries;
  const { tweet } = object(value);
  if (isObject(tweet) && typeof tweet.id === "string") entries.set(tweet.id, tweet);
  else for (const inner of Object.values(value)) findEntries(inner, entries);
  return entries;
}

/** The page's own tweets. The table also has those that they retweet or quote, which are context. */
function shownTweets(page: JsonObject, entries: Map<unknown, JsonObject>): JsonObject[] {
  const all = Object.entries(object(object(page.globalObjects).tweets))
    .filter(([, status]) => hasText(object(status)))
    .map(([id_str, status]): JsonObject => ({ id_str, ...object(status) }));
  if (entries.size > 0) return all.filter((status) => entries.has(status.id_str));
  const embedded = new Set(all.flatMap((status) => [status.retweeted_status_id_str, status.quoted_status_id_str]));
  return all.filter((status) => !embedded.has(status.id_str));
}

function joined(status: JsonObject, tables: JsonObject, depth: number): JsonObject {
  const inner = (key: unknown): JsonObject | undefined => {
    const found = typeof key === "string" && depth < 2 ? object(tables.tweets)[key] : undefined;
    return isObject(found) ? joined(found, tables, depth + 1) : undefined;
  };
  const { user_id_str: userId } = status;
  return {
    ...status,
    user: { id_str: userId, ...object(typeof userId === "string" && object(tables.users)[userId]) },
    entities: withLinkList(status.entities),
    is_retweet: typeof status.retweeted_status_id_str === "string",
    retweeted_status: inner(status.retweeted_status_id_str),
    quoted_status: inner(status.quoted_status_id_str),
  };
}

export const xWebPage: JsonFormat = {
  name: "X web app JSON (globalObjects)",
  standardKeys: standardKeys("globalObjects timeline"),
  // The tweets' many keys are X's own, so none of them is offered as an own column.
  posts: (page) => shownTweets(page, findEntries(page.timeline)).map(() => null),
  matches: (record) => isObject(object(record.globalObjects).tweets),
  read(page) {
    const entries = findEntries(page.timeline);
    const tweets = shownTweets(page, entries).map((status) =>
      readWebStatus(
        joined(status, object(page.globalObjects), 0),
        isObject(entries.get(status.id_str)?.promotedMetadata),
      ),
    );
    return tweets.length > 0 ? tweets : "an API response with no tweets";
  },
};
