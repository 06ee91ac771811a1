// Most records leave a quoted tweet or a place null, so a sample may never show what is inside them.
import type { Sample } from "../rows/cells";
import type { TableFormat } from "../rows/tables";
import { isUnknown } from "./column-name";
import { conceptsOf } from "./field-names";
import type { Mapping } from "./fields";
import { type Guess, guessMapping } from "./guess";

/** The usual paths inside such objects, by the concepts of their names. */
const INNER_PATHS: Record<string, string[]> = {
  place: ["countryCode", "country_code", "fullName", "full_name", "coordinates"],
  "reply to user": ["username"],
  "coordinate plural": ["latitude", "longitude", "coordinates"],
  extended: ["full_text", "entities.hashtags", "entities.user_mentions", "entities.urls"],
};
const LONG_TEXT = "extended_tweet.full_text";

/** Adds paths under the columns that the sample only shows empty. A retweeted or quoted tweet has those of the row itself. */
function withRarePaths(sample: Sample): Sample {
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

export interface NestedGuess {
  guess: Guess;
  sample: Sample;
  /** The mapped paths that no sampled record has. */
  assumed: string[];
}

/** Maps a sample of nested records. Of the rare paths, it keeps those that a field would be read from. */
export function guessNested(
  seen: Sample,
  format: TableFormat | null,
  choose: (columns: string[]) => Mapping,
): NestedGuess {
  const widened = withRarePaths(seen);
  const guess = guessMapping(widened, format, choose(widened.columns));
  const assumed = Object.values(guess.mapping)
    .flat()
    .filter((path) => !seen.columns.includes(path));
  return { guess, sample: { ...seen, columns: [...seen.columns, ...assumed] }, assumed };
}
