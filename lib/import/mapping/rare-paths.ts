// Most records leave a quoted tweet or a place null, so a sample may never show what is inside them.
import type { Sample } from "../rows/cells";
import { isUnknown } from "./column-name";
import { conceptsOf } from "./fields";

/** The usual paths inside such objects, by the concepts of their names. */
const INNER_PATHS: Record<string, string[]> = {
  place: ["countryCode", "country_code", "fullName", "full_name", "coordinates"],
  "reply to user": ["username"],
  "coordinate plural": ["latitude", "longitude", "coordinates"],
  extended: ["full_text", "entities.hashtags", "entities.user_mentions", "entities.urls"],
};
const LONG_TEXT = "extended_tweet.full_text";

/** Adds paths under the columns that the sample only shows empty. A retweeted or quoted tweet has those of the row itself. */
export function withRarePaths(sample: Sample): Sample {
  const { columns, rows } = sample;
  const isEmpty = (column: number): boolean => rows.every((row) => !row[column]);
  const ownPaths = columns.filter((name, column) => !isEmpty(column) && !conceptsOf(name).some(isUnknown));
  const added = columns.flatMap((name, column) => {
    const meaning = conceptsOf(name)
      .filter((concept) => !["filler", "tweet", "past"].includes(concept))
      .join(" ");
    const isOriginal = meaning === "retweet" || meaning === "quote";
    const inner = isOriginal
      ? [...ownPaths, LONG_TEXT]
      : Object.hasOwn(INNER_PATHS, meaning)
        ? INNER_PATHS[meaning]!
        : [];
    return inner.length > 0 && isEmpty(column) ? inner.map((path) => `${name}.${path}`) : [];
  });
  return { ...sample, columns: [...new Set([...columns, ...added])] };
}
