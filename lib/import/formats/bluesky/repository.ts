// Bluesky records as they are stored and streamed, which have no handles and no counts.
import type { Tweet } from "../../../tweet/tweet";
import {
  POST,
  REPOST,
  applyServerTime,
  camelCased,
  isSnakeCased,
  partsOf,
  readPostRecord,
  readRepostRecord,
} from "./record";
import { type JsonFormat, object, standardKeys, text } from "../json-format";
import { renamesFields } from "../lookalikes";
import { type JsonObject, isObject } from "../../rows/nested";

function readRecord(uri: string | null, collection: unknown, given: unknown): Tweet | null {
  if (!isObject(given)) return null;
  const record = isSnakeCased(given) ? camelCased(given) : given;
  if (collection === POST) return readPostRecord(uri, record);
  return collection === REPOST ? readRepostRecord(uri, record) : null;
}

function uriOf(did: unknown, { collection, rkey }: JsonObject): string | null {
  return text(did) && text(collection) && text(rkey) ? `at://${did}/${collection}/${rkey}` : null;
}

/** Version 2 wraps each event in a `payload`, and has the fields of a commit in the event itself. */
const isVersion2 = (event: JsonObject): boolean => Boolean(text(event.$type)?.startsWith("network.bsky.jetstream."));

export const jetstream: JsonFormat = {
  name: "Bluesky Jetstream",
  standardKeys: standardKeys(`did time_us cursor kind type commit $type payload seq time witnessedAt rev operation
    collection rkey cid record`),
  matches: (record) =>
    (typeof record.did === "string" && record.time_us !== undefined && record.text === undefined) ||
    isVersion2(object(record.payload ?? record)),
  read(message, context) {
    const event = object(message.payload ?? message);
    const commit = object(event.commit ?? event);
    // The first release of Jetstream wrote `"type": "c"`.
    const isNew = commit.operation === "create" || commit.type === "c";
    const tweet = isNew ? readRecord(uriOf(event.did, commit), commit.collection, commit.record) : null;
    if (!tweet) return "an event that is not a new post or repost";
    applyServerTime(tweet, event.time_us ?? event.time, context);
    return tweet;
  },
};

/** Some dumps add the address to the record itself. */
const recordOf = (entry: JsonObject): unknown =>
  entry.value ?? entry.record ?? ((entry.$type ?? entry.py_type) === POST ? entry : undefined);

const collectionOf = (entry: JsonObject): string | null => partsOf(entry.uri).collection ?? text(entry.collection);

/** An entry of `listRecords`, of an unpacked repository, or of a dump of the firehose: a record and its address. */
export const repository: JsonFormat = {
  name: "Bluesky records",
  standardKeys: standardKeys(`uri cid value record did repo author handle collection rkey rev action operation $type
    py_type text createdAt created_at langs facets entities embed reply tags labels`),
  matches(entry) {
    const record = object(recordOf(entry));
    if (record.createdAt === undefined && !isSnakeCased(record)) return false;
    const stated = { likes: undefined, retweets: undefined };
    return (
      Boolean(collectionOf(entry)?.startsWith("app.bsky.")) && !renamesFields(entry, repository.standardKeys, stated)
    );
  },
  read(entry) {
    const did = text(entry.did ?? entry.repo);
    const tweet = readRecord(text(entry.uri) ?? uriOf(did, entry), collectionOf(entry), recordOf(entry));
    if (!tweet) return "a record that is not a post or repost";
    const handle = text(entry.handle) ?? text(entry.author) ?? text(object(entry.author).handle);
    tweet.author.id ??= did;
    tweet.author.handle = handle?.startsWith("did:") ? null : handle;
    return tweet;
  },
};
