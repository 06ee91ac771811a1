// A dataset's saved searches. Only their text is stored, so they apply to tweets and labels that are added later.
import { isZone } from "../tweet/zone";
import { sequence, textColumn } from "./buffers/columns";
import { type Reader, type Writer, appendAll } from "./database";
import { damagedFile } from "./file-errors";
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

export async function readSavedSearches(reader: Reader): Promise<SavedSearch[]> {
  const rows = await reader.query<SavedSearch & { search_key: number }>(
    sql`SELECT search_key, name, query, zone FROM saved_searches ORDER BY search_key`,
  );
  // A search's place in the list is its key, so a gap would give its tweets to another.
  if (rows.some((row, at) => row.search_key !== at || !row.name || !row.query || !row.zone || !isZone(row.zone)))
    throw damagedFile("its saved searches are not numbered from 0, or one lacks a name, a query or a time zone");
  return rows.map(({ name, query, zone }) => ({ name, query, zone }));
}

export function writeSavedSearches(writer: Writer, searches: readonly SavedSearch[]): Promise<void> {
  return appendAll(writer, "saved_searches", {
    search_key: sequence(searches.length),
    name: textColumn(searches.map(({ name }) => name)),
    query: textColumn(searches.map(({ query }) => query)),
    zone: textColumn(searches.map(({ zone }) => zone)),
  });
}
