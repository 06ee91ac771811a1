// A dataset's saved searches. Only their text is stored, so they apply to tweets and labels that are added later.
import { sequence, textColumn } from "./buffers/columns";
import { type Reader, type Writer, appendAll } from "./database";
import { sql } from "./sql";

export interface SavedSearch {
  name: string;
  query: string;
  /** The time zone of its dates. */
  zone: string;
}

/** The list field that has the names of the saved searches that find a tweet. */
export const SAVED_SEARCH = "saved_search";
/** A temporary table with a row for each tweet and saved search that finds it. It is filled when it is first read. */
export const SEARCH_MATCHES = "tweet_searches";
/** The category of a tweet that more than one saved search finds. */
export const SEVERAL_SEARCHES = "Several searches";

export function readSavedSearches(reader: Reader): Promise<SavedSearch[]> {
  return reader.query<SavedSearch>(sql`SELECT name, query, zone FROM saved_searches ORDER BY search_key`);
}

export function writeSavedSearches(writer: Writer, searches: readonly SavedSearch[]): Promise<void> {
  return appendAll(writer, "saved_searches", {
    search_key: sequence(searches.length),
    name: textColumn(searches.map(({ name }) => name)),
    query: textColumn(searches.map(({ query }) => query)),
    zone: textColumn(searches.map(({ zone }) => zone)),
  });
}
